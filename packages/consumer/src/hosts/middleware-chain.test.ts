import { bind, getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { providerFilter } from '@dubbo-trace/provider';
import {
  apacheDubboConsumer,
  apacheDubboJs,
  closeAfterTest,
  createQueue,
  createSofaClient,
  dubbo2Js,
  javaString,
  pairOf,
  recordCalls,
  recordWarnings,
  sofaConsumer,
  sofaProvider,
  sofaTarget,
} from '@dubbo-trace/testing';
import { traceConsumer } from '..';

const outgoing = RpcContext.getClientAttachment();
const response = RpcContext.getServerContext();

async function handler(input) {
  response.setAttachment('from', input);
  if (input === 'fail') throw new Error('sold out');
  return `${getTraceId()} ${RpcContext.getServerAttachment().getAttachment('sign')}`;
}

describe.each([apacheDubboConsumer, apacheDubboJs, dubbo2Js, sofaConsumer])('$name', (host) => {
  const pair = pairOf(host, sofaProvider);
  async function connect(middlewares, options = {}) {
    let client;
    const prepare = (made) => (client = made).use(middlewares[0]);
    const consumer = pair.connect(await pair.serve(handler), { installs: [options], prepare });
    for (const middleware of middlewares.slice(1)) client.use(middleware);
    return consumer.echo;
  }

  test.each([
    ['as it is', (next) => next],
    ['bound', bind],
  ])('middleware behind one that queues next %s still acts on its own call', async (_, wrap) => {
    const queue = createQueue();
    const seen = [];
    const echo = await connect([
      (_, next) => queue(wrap(next)),
      async (_, next) => {
        outgoing.setAttachment('sign', getTraceId());
        await next();
        seen.push(`${getTraceId()} ${response.getAttachment('from')}`);
      },
    ]);
    const calls = ['a', 'b', 'c'].map((traceId) => withTrace({ traceId }, () => echo(traceId)));
    expect(await Promise.all(calls)).toEqual(['a a', 'b b', 'c c']);
    expect(seen).toEqual(['a a', 'b b', 'c c']);
  });

  test("after next(), a middleware reads the attachments of a failed call's response", async () => {
    let from;
    const read = () => (from = response.getAttachment('from'));
    const echo = await connect([(_, next) => next().finally(read)]);
    await expect(withTrace(() => echo('fail'))).rejects.toThrow('sold out');
    expect(from).toBe('fail');
  });

  test('a call whose time runs out in a middleware is not sent', async () => {
    const now = jest.spyOn(performance, 'now').mockReturnValue(0);
    closeAfterTest({ close: () => now.mockRestore() });
    const wait = (_, next) => (now.mockReturnValue(500), next());
    const echo = await connect([wait], { deadline: true });
    const call = providerFilter()({ attachments: { _TO: 500 } }).run(() => echo('late'));
    await expect(call).rejects.toMatchObject({ code: 'DUBBO_TRACE_DEADLINE_EXCEEDED' });
  });

  test("a middleware's error is in the call's record", async () => {
    const errors = [];
    const onCall = ({ traceCall }) => errors.push(traceCall.error);
    const echo = await connect([() => Promise.reject(new Error('denied'))], { onCall });
    await Promise.allSettled([echo('go')]);
    expect(errors).toEqual(['denied']);
  });
});

describe('sofa-rpc-node', () => {
  const serve = () => pairOf(sofaConsumer, sofaProvider).serve(handler);

  test("a subclass's retry gives the call the outcome of its last attempt", async () => {
    const errors = [];
    const onCall = ({ traceCall }) => errors.push(traceCall.error ?? 'none');
    const client = traceConsumer(closeAfterTest(createSofaClient()), { onCall });
    class Retrying extends client.consumerClass {
      invoke(method, args, options) {
        const attempt = (given) => super.invoke(method, given, options);
        return attempt([javaString('fail')]).catch(() => attempt(args));
      }
    }
    const consumer = client.createConsumer(sofaTarget((await serve()).port), Retrying);
    await withTrace(async () => {
      await consumer.invoke('echo', [javaString('again')]);
      expect([response.getAttachment('from'), errors]).toEqual(['again', ['none']]);
    });
  });

  test("under errorAsNull, a middleware's error is still in the record", async () => {
    const { calls, onCall } = recordCalls();
    const client = traceConsumer(closeAfterTest(createSofaClient()), { onCall });
    client.use(() => Promise.reject(new Error('denied')));
    const target = { ...sofaTarget((await serve()).port), errorAsNull: true };
    expect(await client.createConsumer(target).invoke('echo', [])).toBeNull();
    expect(calls).toMatchObject([{ error: 'denied' }]);
  });

  test('a subclass that passes on options of its own makes one call, with its attachments', async () => {
    const places = [];
    const onCall = ({ traceCall }) => places.push(traceCall.place);
    const client = traceConsumer(closeAfterTest(createSofaClient()), { onCall });
    class Patient extends client.consumerClass {
      invoke(method, args) {
        return super.invoke(method, args, { responseTimeout: 50_000 });
      }
    }
    const consumer = client.createConsumer(sofaTarget((await serve()).port), Patient);
    await withTrace({ traceId: 'a' }, async () => {
      outgoing.setAttachment('sign', 'mine');
      expect(await consumer.invoke('echo', [javaString('go')])).toBe('a mine');
      expect([response.getAttachment('from'), places]).toEqual(['go', ['0.1']]);
    });
  });

  test('middleware on a consumer that set-up could not reach is warned of', async () => {
    const { codes, onWarning } = recordWarnings();
    const client = closeAfterTest(createSofaClient());
    client.use((_, next) => next());
    const target = { ...sofaTarget((await serve()).port), cache: false };
    const consumer = closeAfterTest(client.createConsumer(target));
    traceConsumer(client, { onWarning });
    await consumer.invoke('echo', [javaString('go')]);
    expect(codes).toEqual(['DUBBO_TRACE_HOST_LIMIT']);
  });

  test('the middleware of a consumer that made calls before set-up reads responses too', async () => {
    const seen = [];
    const client = closeAfterTest(createSofaClient());
    client.use((_, next) => next().then(() => seen.push(response.getAttachment('from'))));
    const consumer = client.createConsumer(sofaTarget((await serve()).port));
    await consumer.invoke('echo', [javaString('before')]);
    traceConsumer(client);
    await consumer.invoke('echo', [javaString('after')]);
    expect(seen).toStrictEqual([undefined, 'after']);
  });
});
