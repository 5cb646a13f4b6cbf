import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import {
  closeAfterTest,
  createGrpcClient,
  grpcConsumer,
  grpcDefinition,
  grpcProvider,
  pairOf,
  recordCalls,
  recordWarnings,
} from '@dubbo-trace/testing';
import { grpc } from '@dubbo-trace/testing/hosts/grpc-versions';
import { watchSockets } from '@dubbo-trace/testing/watch-sockets';
import { grpcClientInterceptor } from '../..';

const { path, requestSerialize: write, responseDeserialize: read } = grpcDefinition.echo;
const inTrace = (fn, traceId = 'abc') => withTrace({ traceId }, fn);
const startWith = (start) => (options, nextCall) =>
  new grpc.InterceptingCall(nextCall(options), { start });

const serve = () =>
  pairOf(grpcConsumer('echo'), grpcProvider).serve(
    async () => `${getTraceId()} ${RpcContext.getServerAttachment().getAttachment('sign')}`,
  );

const connect = async (interceptors) =>
  closeAfterTest(createGrpcClient((await serve()).port, interceptors));

const echo = (client, options = {}) =>
  new Promise((resolve) =>
    client.makeUnaryRequest(path, write, read, { value: 'x' }, options, (error, message) =>
      resolve(error ?? message.value),
    ),
  );

test("an interceptor's own metadata is not written to", async () => {
  const own = new grpc.Metadata();
  const replacing = startWith((_, listener, next) => {
    RpcContext.getClientAttachment().setAttachment('sign', 'late');
    next(own, listener);
  });
  expect(await echo(await connect([grpcClientInterceptor(), replacing]))).toMatch(/ late$/);
  expect(own.getMap()).toEqual({});
});

test("a tracer's field that metadata cannot name is dropped, and the call goes on", async () => {
  const { codes, onWarning } = recordWarnings();
  const bridge = {
    bridgeTo: '@opentelemetry/api',
    activeSpan: () => undefined,
    capture: () => undefined,
    startClientSpan: () => undefined,
    fields: () => ({ 'uberctx-first name': 'li' }),
  };
  const client = await connect([grpcClientInterceptor({ bridge, onWarning })]);
  expect(await inTrace(() => echo(client))).toBe('abc undefined');
  expect(codes).toEqual(['DUBBO_TRACE_VALUE_DROPPED']);
});

test("waitForReady calls back in its caller's trace, and reconnects outside any", async () => {
  const socketIds = [];
  const dropSockets = watchSockets({ shared: () => socketIds.push(getTraceId()) });
  const client = await connect([grpcClientInterceptor()]);
  await echo(client);
  const channel = client.getChannel();
  const { READY } = grpc.connectivityState;
  const idle = new Promise((done) => channel.watchConnectivityState(READY, Infinity, done));
  await Promise.all([idle, dropSockets()]);
  const ready = () =>
    new Promise((done) => client.waitForReady(Infinity, () => done(getTraceId())));
  expect(await Promise.all([inTrace(ready, 'a'), inTrace(ready, 'b')])).toEqual(['a', 'b']);
  // Node tells of every socket of the process, and other tests' channels may still be dialling.
  expect(socketIds.length).toBeGreaterThanOrEqual(3);
  expect(socketIds.filter(Boolean)).toEqual([]);
});

test('a call that never gets a connection has its target as its peer', async () => {
  const server = await serve();
  await server.close();
  const peers = [];
  const onCall = ({ traceCall }) => peers.push(traceCall.peer);
  const client = closeAfterTest(createGrpcClient(server.port, [grpcClientInterceptor({ onCall })]));
  expect(await echo(client)).toMatchObject({ code: grpc.status.UNAVAILABLE });
  expect(peers).toEqual([`127.0.0.1:${server.port}`]);
});

test('an attachment that is set for a retry goes on that retry', async () => {
  let retried;
  const retrying = (options, nextCall) =>
    new grpc.InterceptingCall(nextCall(options), {
      start: (metadata, _, next) =>
        next(metadata, {
          onReceiveStatus(_first, onReceiveStatus) {
            RpcContext.getClientAttachment().setAttachment('sign', 'again');
            const again = nextCall(options);
            again.start(metadata, {
              onReceiveMessage: (m) => (retried = m.value),
              onReceiveStatus,
            });
            again.sendMessage({ value: 'x' });
            again.halfClose();
          },
        }),
    });
  const client = await connect([grpcClientInterceptor(), retrying]);
  expect([await inTrace(() => echo(client)), retried]).toEqual(['abc undefined', 'abc again']);
});

test("a call that an interceptor makes with its own call's options is traced", async () => {
  const auth = await connect([grpcClientInterceptor()]);
  let answer;
  const asking = (options, nextCall) => {
    const { path: other } = grpcDefinition.clientStream;
    answer = new Promise((resolve) =>
      auth
        .makeClientStreamRequest(other, write, read, options, (_, { value }) => resolve(value))
        .end({ value: 'x' }),
    );
    return nextCall(options);
  };
  const client = await connect([grpcClientInterceptor(), asking]);
  expect([await inTrace(() => echo(client)), await answer]).toEqual(Array(2).fill('abc undefined'));
});

test('an earlier interceptor can begin the trace', async () => {
  const beginning = startWith((metadata, listener, next) =>
    inTrace(() => next(metadata, listener)),
  );
  expect(await echo(await connect([beginning, grpcClientInterceptor()]))).toBe('abc undefined');
});

test("a fallback that clients share leaves one of them to the app's line, wherever that is", async () => {
  const [own, preloads] = [recordCalls(), recordCalls()];
  const fallback = grpcClientInterceptor(asFallback({ onCall: preloads.onCall }));
  const beginning = startWith((metadata, listener, next) =>
    inTrace(() => next(metadata, listener), 'own'),
  );
  const line = grpcClientInterceptor({ onCall: own.onCall });
  const clients = [await connect([fallback, beginning, line, fallback]), await connect([fallback])];
  await inTrace(() => Promise.all(clients.map((client) => echo(client))));
  expect([own.calls, preloads.calls]).toMatchObject([[{ traceId: 'own' }], [{ traceId: 'abc' }]]);
});

test('a call whose interceptor throws is over', async () => {
  const errors = [];
  const onCall = ({ traceCall }) => errors.push(traceCall.error);
  const failing = startWith(() => {
    throw new Error('no token');
  });
  const client = await connect([grpcClientInterceptor({ onCall }), failing]);
  await expect(echo(client)).rejects.toThrow('no token');
  expect(errors).toEqual([expect.stringContaining('no token')]);
});

describe('an interceptor that keeps its next call in a closure', () => {
  const hiding = (ids) => (options, nextCall) => {
    const inner = startWith((metadata, _, next) =>
      next(metadata, { onReceiveStatus: (status, pass) => (ids.push(getTraceId()), pass(status)) }),
    )(options, nextCall);
    const methods = ['start', 'sendMessage', 'sendMessageWithContext', 'halfClose', 'startRead'];
    return Object.fromEntries(methods.map((name) => [name, inner[name].bind(inner)]));
  };
  const callTwice = (client) =>
    Promise.all(['a', 'b'].map((id) => inTrace(() => echo(client), id)));

  test('gets one warning, and its calls have their ids', async () => {
    const { codes, onWarning } = recordWarnings();
    const client = await connect([grpcClientInterceptor({ onWarning }), hiding([])]);
    expect(await callTwice(client)).toEqual(['a undefined', 'b undefined']);
    expect(codes).toEqual(['DUBBO_TRACE_HOST_LIMIT']);
  });

  test('has the right id once ours is also listed last', async () => {
    const [ids, { codes, onWarning }] = [[], recordWarnings()];
    const ours = grpcClientInterceptor({ onWarning });
    await callTwice(await connect([ours, hiding(ids), ours]));
    expect([ids.sort(), codes]).toEqual([['a', 'b'], []]);
  });
});

test('the interceptors around one that leaves its steps to a shared queue have their own id', async () => {
  const [steps, seen] = [[], []];
  const queue = (step) => steps.push(step) % 2 || steps.splice(0).forEach((run) => run());
  const limiting = startWith((metadata, _, next) =>
    queue(() => next(metadata, { onReceiveStatus: (status, pass) => queue(() => pass(status)) })),
  );
  const logging = startWith((metadata, _, next) => {
    const see = () => seen.push(`${metadata.get('traceid')} ${getTraceId()}`);
    see();
    next(metadata, { onReceiveStatus: (status, pass) => (see(), pass(status)) });
  });
  const client = await connect([grpcClientInterceptor(), logging, limiting, logging]);
  await Promise.all(['a', 'b'].map((id) => inTrace(() => echo(client), id)));
  expect(seen.sort()).toEqual([...Array(4).fill('a a'), ...Array(4).fill('b b')]);
});
