import { once } from 'node:events';
import { Agent, createServer as createHttpServer } from 'node:http';
import { connect, createServer } from 'node:net';
import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import {
  closeAfterTest,
  echoProto,
  listen,
  LOOPBACK,
  pairOf,
  recordCalls,
  recordWarnings,
  tripleConsumer,
  tripleProvider,
} from '@dubbo-trace/testing';
import { dubbo, dubboNode, echoRoutes } from '@dubbo-trace/testing/hosts/triple-parts';
import { middlewareSuite } from '@dubbo-trace/testing/suites/middleware-suite';
import { watchSockets } from '@dubbo-trace/testing/watch-sockets';
import { tripleInterceptor } from '../..';

const copying = (next) => (request) => next({ ...request, header: new Headers(request.header) });

describe.each([
  ['before one that copies the headers', (own) => [...own, copying]],
  ['after one that does, with ours listed last', (own) => [copying, ...own, tripleInterceptor()]],
])('an interceptor %s', (_, arrange) => {
  middlewareSuite(pairOf(tripleConsumer('echo', 'gRPC', arrange), tripleProvider));
});

test('an attachment that is set for a retry goes on that retry', async () => {
  const retrying = (next) => async (request) => {
    await next(request);
    RpcContext.getClientAttachment().setAttachment('sign', 'again');
    return next(request);
  };
  const { echo } = await pairOf(
    tripleConsumer('echo', 'gRPC', () => [retrying]),
    tripleProvider,
  ).link(async () => `${RpcContext.getServerAttachment().getAttachment('sign')}`);
  expect(await echo('x')).toBe('again');
});

test('a socket that the caller opens beside its call keeps its trace', async () => {
  const { echo } = await pairOf(tripleConsumer('echo', 'gRPC'), tripleProvider).link(
    async () => 'x',
  );
  const { port } = closeAfterTest(await listen(createServer()));
  let id;
  await withTrace({ traceId: 'abc' }, () =>
    Promise.all([
      echo('x'),
      once(
        connect(port, LOOPBACK, () => (id = getTraceId())),
        'connect',
      ),
    ]),
  );
  expect(id).toBe('abc');
});

test("an HTTP/1.1 socket that breaks under a later call is not in its opener's trace", async () => {
  const ids = [];
  const dropSockets = watchSockets({ shared: () => ids.push(getTraceId()) });
  const handler = dubboNode.dubboNodeAdapter({ routes: echoRoutes });
  const server = createHttpServer((req, res) =>
    req.headers.traceid === 'opener' ? handler(req, res) : dropSockets(),
  );
  const transport = dubboNode.createDubboTransport({
    baseUrl: `http://${LOOPBACK}:${closeAfterTest(await listen(server)).port}`,
    httpVersion: '1.1',
    nodeOptions: { agent: new Agent({ keepAlive: true, maxSockets: 1 }) },
    interceptors: [tripleInterceptor()],
  });
  const { echo } = dubbo.createPromiseClient(echoProto, transport);
  await withTrace({ traceId: 'opener' }, () => echo({}));
  await expect(withTrace({ traceId: 'later' }, () => echo({}))).rejects.toThrow('hang up');
  // Node tells of every socket of the process, and other tests' channels may still be dialling.
  expect(ids.filter(Boolean)).toEqual(['opener']);
  expect(ids).toContain(undefined);
});

test('listed again, ours takes a call back from a queue that calls share', async () => {
  const [steps, seen] = [[], []];
  const limiting = (next) => (request) =>
    new Promise((resolve) => {
      if (steps.push(() => resolve(next(request))) === 2) steps.forEach((run) => run());
    });
  const logging = (next) => (request) => {
    seen.push(`${request.header.get('traceid')} ${getTraceId()}`);
    return next(request);
  };
  const { echo } = await pairOf(
    tripleConsumer('echo', 'gRPC', () => [limiting, tripleInterceptor(), logging]),
    tripleProvider,
  ).link(async () => 'x');
  await Promise.all(['a', 'b'].map((traceId) => withTrace({ traceId }, () => echo('x'))));
  expect(seen).toEqual(['a a', 'b b']);
});

describe('after a fallback', () => {
  const connectWith = async (fallback, later) => {
    const pair = pairOf(
      tripleConsumer('echo', 'gRPC', () => later),
      tripleProvider,
    );
    return pair.connect(await pair.serve(async () => 'x'), { installs: [asFallback(fallback)] });
  };

  test("the app's line acts behind an interceptor that awaits, and on its own transport alone", async () => {
    const [own, preloads] = [recordCalls(), recordCalls()];
    const awaiting = (next) => (request) => Promise.resolve(request).then(next);
    const line = tripleInterceptor({ onCall: own.onCall });
    const fallback = { onCall: preloads.onCall };
    const a = await connectWith(fallback, [awaiting, copying, line]);
    const b = await connectWith(fallback, []);
    await Promise.all(
      Object.entries({ a, b }).map(([traceId, { echo }]) =>
        withTrace({ traceId }, () => echo('x')),
      ),
    );
    expect([own.calls, preloads.calls]).toMatchObject([[{ traceId: 'a' }], [{ traceId: 'b' }]]);
  });

  test('a line that is composed only once the call has begun is warned of', async () => {
    const { codes, onWarning } = recordWarnings();
    const line = tripleInterceptor({ key: 'ownId', onWarning });
    const { echo } = await connectWith({}, [(next) => (request) => line(next)(request)]);
    await withTrace(() => echo('x'));
    expect(codes).toEqual(['DUBBO_TRACE_SECOND_SET_UP']);
  });
});
