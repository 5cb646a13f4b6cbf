import { traceConsumer } from '@dubbo-trace/consumer';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import { traceProvider } from '@dubbo-trace/provider';
import {
  closeAfterTest,
  createSofaClient,
  GROUP,
  javaString,
  SERVICE,
  sofaTarget,
  startDubboService,
  startSofaServer,
  staticRegistry,
  VERSION,
} from '@dubbo-trace/testing';
import { Dubbo } from 'apache-dubbo-consumer';
import { TCP_FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { dubboUrl, startJava } from './support/java-service';
import { TIMEOUT_MS } from './support/node-service';
import { callee, plan } from './support/plan';

const ROUTE = { service: SERVICE, version: VERSION, group: GROUP };

const genericArguments = (input: string) => [
  javaString('echo'),
  { $class: '[java.lang.String', $: ['java.lang.String'] },
  { $class: '[java.lang.Object', $: [input] },
];

async function invokeWithSofa(port: number, input: string): Promise<string> {
  const client = closeAfterTest(createSofaClient());
  traceConsumer(client);
  const consumer = client.createConsumer({ ...sofaTarget(port), responseTimeout: TIMEOUT_MS });
  const options = { requestProps: { generic: 'true' } };
  return (await consumer.invoke('$invoke', genericArguments(input), options)) as string;
}

async function invokeWithDubboJs(port: number, input: string): Promise<string> {
  const methods = { $invoke: genericArguments };
  const dubbo = new Dubbo<{ echo: { $invoke(input: string): { res: string; err: unknown } } }>({
    application: { name: 'tests' },
    registry: staticRegistry({ ...ROUTE, port }),
    services: { echo: () => ({ dubboInterface: SERVICE, timeout: TIMEOUT_MS, methods }) },
    dubboSetting: { getDubboSetting: () => ROUTE },
  } as never);
  traceConsumer(closeAfterTest(dubbo));
  const { res, err } = await dubbo.service.echo.$invoke(input);
  if (err) throw err;
  return res;
}

describe.each(TCP_FLEETS)('$name', ({ build }) => {
  const java = forSuite(() => startJava({ build }));

  test.each([
    ['dubbo-js', invokeWithDubboJs],
    ['sofa-rpc-node', invokeWithSofa],
  ])('a generic call from %s carries the id', async (_, invoke) => {
    const served = plan();
    const answer = await withTrace({ traceId: 'generic-out' }, () =>
      invoke(java.jvm.port, JSON.stringify(served)),
    );
    expect(JSON.parse(answer).traceId).toBe('generic-out');
    const lines = await java.linesOf(served.label);
    expect(lines.map(({ traceId }) => traceId)).toEqual(['generic-out', 'generic-out']);
  });

  test.each([
    ['dubbo-js', startDubboService],
    ['sofa-rpc-node', startSofaServer],
  ])('a generic call to %s carries the id', async (_, start) => {
    // Neither host unpacks a generic call, so the service has a method of that name.
    const $invoke = async (method: string, types: string[]) =>
      JSON.stringify({ traceId: getTraceId(), client: [method, types] });
    const { port } = closeAfterTest(await start({ ...ROUTE, methods: { $invoke } }, traceProvider));
    const calls = [{ url: dubboUrl('dubbo', port), style: 'generic' as const, plan: plan() }];
    expect(callee(await java.begin('generic-in', plan({ calls })))).toMatchObject({
      traceId: 'generic-in',
      client: ['echo', ['java.lang.String']],
    });
  });
});
