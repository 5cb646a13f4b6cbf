import { connect } from 'node:net';
import {
  apacheDubboService,
  closeAfterTest,
  dubboDirectlyInvoker,
  gate,
  GROUP,
  javaString,
  LOOPBACK,
  pairOf,
  recordCalls,
  SERVICE,
  sofaProvider,
  startDubboService,
  VERSION,
} from '@dubbo-trace/testing';
import { requestFrame } from '@dubbo-trace/testing/dubbo-frames';
import { traceProvider } from '..';

const request = (id = 1n) =>
  requestFrame(id, {
    serverSignature: `${SERVICE}:${VERSION}`,
    group: GROUP,
    methodName: 'echo',
    args: [javaString('x')],
    requestProps: { traceId: 'abc', dubbo: '2.0.2' },
  });

/** A raw connection to a traced provider. */
async function open(host, handler = async () => 'ok') {
  const recorder = recordCalls();
  const installs = [{ onCall: recorder.onCall, onWarning() {} }];
  const { port } = closeAfterTest(await host.start({ handler, installs }));
  const socket = connect(port, LOOPBACK);
  closeAfterTest({ close: () => socket.destroy() });
  return { ...recorder, socket };
}

describe('apache-dubbo-service', () => {
  test('a request with a wide id is recorded as answered', async () => {
    const { socket, first } = await open(apacheDubboService);
    socket.write(request(-1n));
    expect(await first('provider')).not.toHaveProperty('error');
  });

  test('a request that the host cannot decode has a record of that', async () => {
    const { socket, first } = await open(apacheDubboService);
    const frame = request();
    socket.write(frame.fill(0x40, 16));
    expect(await first('provider')).toMatchObject({ error: expect.any(String), newId: true });
  });

  test.each([
    ['throws', () => Promise.reject(new Error('not allowed')), 'not allowed'],
    ['answers', (ctx) => Object.assign(Object.assign(ctx, { status: 20 }).body, { res: 'x' })],
    ["clears the handler's error", (ctx, next) => next().then(() => (ctx.body.err = null))],
  ])('the record agrees with the caller when a middleware %s', async (...[, middleware, text]) => {
    const { calls, onCall } = recordCalls();
    const methods = { echo: () => Promise.reject(new Error('sold out')) };
    const provider = await startDubboService(
      { service: SERVICE, version: VERSION, group: GROUP, methods },
      (server) => traceProvider(server.use(middleware), { onCall }),
    );
    const { echo } = pairOf(dubboDirectlyInvoker).connect(closeAfterTest(provider));
    const [{ status }] = await Promise.allSettled([echo('x')]);
    expect([status, calls.map(({ error }) => error)]).toEqual([
      text ? 'rejected' : 'fulfilled',
      [text],
    ]);
  });
});

describe('sofa-rpc-node', () => {
  test('a falsy result, for which it writes a malformed response, is a failure', async () => {
    const { socket, first } = await open(sofaProvider, async () => null);
    socket.write(request());
    expect((await first('provider')).error).toContain('malformed');
  });

  test('responses that wait behind a caller who never reads are recorded once it leaves', async () => {
    const [count, handled] = [12, gate()];
    let left = count;
    async function handler() {
      if (--left === 0) setImmediate(handled.open);
      return Buffer.alloc(2_000_000);
    }
    const { socket, calls } = await open(sofaProvider, handler);
    socket.write(Buffer.concat(Array.from({ length: count }, (_, n) => request(BigInt(n)))));
    await handled.opened;
    socket.destroy();
    while (calls.length < count) await new Promise(setImmediate);
    expect(calls.at(-1).error).toContain('cancelled');
  });
});
