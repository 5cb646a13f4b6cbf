import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import {
  closeAfterTest,
  createGrpcClient,
  gate,
  grpcDefinition,
  listenGrpc,
  recordCalls,
} from '@dubbo-trace/testing';
import { holdTimeout } from '@dubbo-trace/testing/hold-timeout';
import * as grpc from '@grpc/grpc-js';
import { grpcServerInterceptor, traceProvider } from '../..';

const { path, requestSerialize, responseDeserialize: read } = grpcDefinition.echo;
const echo = (_, done) => done(null, { value: getTraceId() });
const intercepting = (responder) => (_, call) =>
  new grpc.ServerInterceptingCall(call, responder(call));
const onMetadata = (listener) =>
  intercepting((call) => ({
    start: (next) =>
      next({ onReceiveMetadata: (metadata, pass) => listener(call, metadata, pass) }),
  }));

/** Gives the status that a caller gets. */
async function call(interceptors, methods, { write = requestSerialize, headers } = {}) {
  const server = new grpc.Server({ interceptors });
  server.addService(grpcDefinition, methods);
  const client = closeAfterTest(
    createGrpcClient(closeAfterTest(await listenGrpc(server)).port, []),
  );
  const metadata = grpc.Metadata.fromHttp2Headers({ traceid: 'abc', ...headers });
  return new Promise((resolve) =>
    client.makeUnaryRequest(path, write, read, {}, metadata, () => {}).on('status', resolve),
  );
}

const DENIED = { code: grpc.status.PERMISSION_DENIED, details: 'not allowed' };

describe.each(['before', 'after'])('with an interceptor %s ours', (order) => {
  test.each([
    ['refuses the call', onMetadata((served) => served.sendStatus(DENIED))],
    ['replaces its status', intercepting(() => ({ sendStatus: (_, next) => next(DENIED) }))],
  ])('that %s, the record has the status that was sent', async (_, other) => {
    const { calls, onCall } = recordCalls();
    const ours = grpcServerInterceptor({ onCall });
    const interceptors = order === 'before' ? [other, ours] : [ours, other];
    expect(await call(interceptors, { echo })).toMatchObject(DENIED);
    expect(calls).toMatchObject([{ traceId: 'abc', error: '7: not allowed' }]);
  });
});

test('a request that cannot be decoded is recorded with the status that grpc-js sends', async () => {
  const { calls, onCall } = recordCalls();
  const write = () => Buffer.of(10, 200);
  const { code, details } = await call([grpcServerInterceptor({ onCall })], { echo }, { write });
  expect(calls).toMatchObject([{ error: `${code}: ${details}` }]);
  expect(code).toBe(grpc.status.INTERNAL);
});

test("the server's own timer for a deadline is recorded as that", async () => {
  const [{ calls, onCall }, timeout] = [recordCalls(), holdTimeout()];
  const headers = { 'grpc-timeout': `${timeout.ms}m` };
  await call([grpcServerInterceptor({ onCall })], { echo: () => timeout.expire() }, { headers });
  expect(calls).toMatchObject([{ error: '4: Deadline exceeded' }]);
});

test("the app's own line acts where it is listed, though a fallback is listed first", async () => {
  const { calls, onCall } = recordCalls();
  const renaming = onMetadata((_, metadata, pass) => {
    const copy = metadata.clone();
    copy.set('traceid', 'renamed');
    pass(copy);
  });
  const lines = [
    grpcServerInterceptor(asFallback({ onCall })),
    renaming,
    grpcServerInterceptor({ onCall }),
  ];
  const replying = (_, done) => {
    RpcContext.getServerContext().setAttachment('saw', getTraceId());
    done(null, {});
  };
  const { metadata } = await call(lines, { echo: replying });
  expect([metadata.get('saw'), calls]).toMatchObject([['renamed'], [{ traceId: 'renamed' }]]);
});

test('a stream that another request ends has its last events in its own trace', async () => {
  const [ids, closed] = [[], gate()];
  const server = new grpc.Server({ interceptors: [grpcServerInterceptor()] });
  server.addService(grpcDefinition, {
    serverStream(stream) {
      stream.on('finish', () => ids.push(getTraceId()));
      stream.on('close', () => closed.open(ids.push(getTraceId())));
      withTrace({ traceId: 'a-publisher' }, () => stream.end());
    },
  });
  const client = closeAfterTest(
    createGrpcClient(closeAfterTest(await listenGrpc(server)).port, []),
  );
  const metadata = grpc.Metadata.fromHttp2Headers({ traceid: 'abc' });
  const { path } = grpcDefinition.serverStream;
  client.makeServerStreamRequest(path, requestSerialize, read, {}, metadata).on('error', () => {});
  await closed.opened;
  expect(ids).toEqual(['abc', 'abc']);
});

describe('a method that the server lacks', () => {
  async function recordsOf(methods, { interceptors = () => [], before, after }) {
    const { calls, onCall } = recordCalls();
    const server = new grpc.Server({ interceptors: Object.freeze(interceptors({ onCall })) });
    server.addService(grpcDefinition, { echo });
    before?.(server, { onCall });
    const { port } = closeAfterTest(await listenGrpc(server));
    after?.(server, { onCall });
    const client = closeAfterTest(createGrpcClient(port, []));
    for (const method of methods) {
      const metadata = grpc.Metadata.fromHttp2Headers({ traceid: method });
      const to = path.replace(/echo$/, method);
      await new Promise((done) =>
        client.makeUnaryRequest(to, requestSerialize, read, {}, metadata, done),
      );
    }
    return calls.map(({ traceId, name, error }) => [traceId, name.split('/')[1], error]);
  }
  const MISSING = ['missing', 'missing', expect.stringMatching(/^12: .*not implement/)];
  const ECHO = ['echo', 'echo', undefined];
  const interceptors = (options) => [grpcServerInterceptor(options)];
  const preload = (server) => traceProvider(server, asFallback({}));

  test.each([
    ['before it listens', { before: traceProvider }],
    ['once it listens', { after: traceProvider }],
    ['beside the interceptor', { before: traceProvider, interceptors }],
    ['after a fallback', { before: preload, after: traceProvider }],
  ])('has one record under traceProvider %s', async (_, lines) => {
    expect(await recordsOf(['missing', 'echo', 'missing'], lines)).toEqual([
      MISSING,
      ECHO,
      MISSING,
    ]);
  });

  test.each([
    ['alone', { interceptors }],
    ['over a fallback', { interceptors, before: preload }],
  ])('has one record under the interceptor %s, once that has met a call', async (_, lines) => {
    expect(await recordsOf(['echo', 'missing'], lines)).toEqual([ECHO, MISSING]);
  });

  test('is told from a call that an interceptor refuses at once', async () => {
    const refusing = () => [onMetadata((served) => served.sendStatus(DENIED))];
    expect(await recordsOf(['echo'], { interceptors: refusing, before: traceProvider })).toEqual([
      ['echo', 'echo', '7: not allowed'],
    ]);
  });
});
