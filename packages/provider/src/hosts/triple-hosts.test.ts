import { execFileSync } from 'node:child_process';
import { connect, createServer } from 'node:http2';
import { resolve } from 'node:path';
import { dubboNodeAdapter } from '@apachedubbo/dubbo-node';
import { getTraceId, inject, withTrace } from '@dubbo-trace/core';
import {
  closeAfterTest,
  createGrpcClient,
  echoProto,
  gate,
  GROUP,
  grpcDefinition,
  listen,
  listenGrpc,
  LOOPBACK,
  recordWarnings,
  TRIPLE_PROVIDERS,
  VERSION,
} from '@dubbo-trace/testing';
import * as grpc from '@grpc/grpc-js';
import { grpcServerInterceptor, traceTriple } from '..';

function openStream(port, headers) {
  const { path, requestSerialize, responseDeserialize } = grpcDefinition.serverStream;
  const metadata = grpc.Metadata.fromHttp2Headers({ traceid: 'the-stream', ...headers });
  return closeAfterTest(createGrpcClient(port, []))
    .makeServerStreamRequest(path, requestSerialize, responseDeserialize, { value: 'x' }, metadata)
    .on('error', () => undefined);
}

test("a dubbo-node handler's abort listener is in its request's trace", async () => {
  const [started, aborted] = [gate(), gate()];
  let id;
  const routes = (router) =>
    router.rpc(echoProto, echoProto.methods.serverStream, async function* (_, { signal }) {
      signal.addEventListener('abort', () => {
        id = getTraceId();
        aborted.open();
      });
      started.open();
      yield await gate().opened;
    });
  const server = closeAfterTest(
    await listen(createServer(traceTriple(dubboNodeAdapter)({ routes }))),
  );
  openStream(server.port);
  await started.opened;
  await server.close();
  await aborted.opened;
  expect(id).toBe('the-stream');
});

test("a grpc-js stream's write callback is in its request's trace, whoever wrote", async () => {
  const server = new grpc.Server({ interceptors: [grpcServerInterceptor()] });
  const subscribed = new Promise((serverStream) =>
    server.addService(grpcDefinition, { serverStream }),
  );
  const { port } = closeAfterTest(await listenGrpc(server));
  openStream(port);
  const stream = await subscribed;
  const id = await new Promise((resolve) =>
    withTrace({ traceId: 'a-publisher' }, () =>
      stream.write({ value: 'news' }, () => resolve(getTraceId())),
    ),
  );
  expect(id).toBe('the-stream');
});

test("a shutdown aborts each of dubbo-node's handlers in its own request's trace", async () => {
  const [started, ids, shutdown] = [gate(), [], new AbortController()];
  const routes = (router) =>
    router.rpc(echoProto, echoProto.methods.serverStream, async function* (_, { signal }) {
      signal.addEventListener('abort', () => ids.push(getTraceId()));
      started.open();
      yield await gate().opened;
    });
  const handler = traceTriple(dubboNodeAdapter)({ routes, shutdownSignal: shutdown.signal });
  openStream(closeAfterTest(await listen(createServer(handler))).port);
  await started.opened;
  withTrace({ traceId: 'an-admin-request' }, () => shutdown.abort());
  expect(ids).toEqual(['the-stream']);
});

test('a request that no implementation answers has a record of how it ended', async () => {
  const errors = [];
  let recorded;
  const onCall = ({ traceCall }) => recorded(errors.push(traceCall.error));
  const adapter = (options) => {
    const handler = dubboNodeAdapter(options);
    return (req, res, next) => (req.url === '/health' ? next() : handler(req, res));
  };
  const routes = (router) => router.service(echoProto, {});
  const handler = traceTriple(adapter, { onCall })({ routes });
  const server = createServer((req, res) => handler(req, res, () => res.end('ok')));
  const session = connect(`http://${LOOPBACK}:${closeAfterTest(await listen(server)).port}`);
  closeAfterTest({ close: () => session.destroy() });
  const grpcPost = { ':method': 'POST', 'content-type': 'application/grpc' };
  for (const headers of [
    { ':path': '/health' },
    { ':path': '/missing', ...grpcPost },
    { ':path': grpcDefinition.echo.path, ...grpcPost },
  ]) {
    session.request(headers, { endStream: false }).end(Buffer.alloc(5)).resume();
    await new Promise((resolve) => (recorded = resolve));
  }
  expect(errors).toEqual([
    undefined,
    expect.stringContaining('HTTP 404'),
    expect.stringContaining('is not implemented'),
  ]);
});

test.each(['list', 'blob'])(
  'repeated metadata is forwarded whole, and a %s dropped with a warning',
  async (key) => {
    const { warnings, onWarning } = recordWarnings();
    const adding = (_, call) =>
      new grpc.ServerInterceptingCall(call, {
        start: (next) =>
          next({
            onReceiveMetadata: (metadata, pass) => (metadata.add('list', 'b'), pass(metadata)),
          }),
      });
    const forward = ['role', key];
    const server = new grpc.Server({
      interceptors: [adding, grpcServerInterceptor({ forward, onWarning })],
    });
    const forwarded = new Promise((resolve) =>
      server.addService(grpcDefinition, { serverStream: () => resolve(inject({})) }),
    );
    const { port } = closeAfterTest(await listenGrpc(server));
    openStream(port, { role: ['reader', 'admin'], list: 'a', 'blob-bin': '//4B' });
    // HTTP/2 gives a repeated header as one, joined with commas.
    expect(await forwarded).toEqual({ traceId: 'the-stream', role: 'reader, admin' });
    expect(warnings).toMatchObject([
      { code: 'DUBBO_TRACE_VALUE_DROPPED', message: expect.stringContaining(`"${key}"`) },
    ]);
  },
);

test.each([
  [['grpc-js-1.9'], 'DUBBO_TRACE_HOST_LIMIT'],
  [['grpc-js-1.9', '@grpc/grpc-js'], ''],
  [[], ''],
])('with %j loaded, the warning of a server without interceptors is %j', (modules, warning) => {
  const script = `${JSON.stringify(modules)}.forEach((name) => require(name));
    const onWarning = ({ code }) => process.stdout.write(code);
    require('@dubbo-trace/provider').grpcServerInterceptor({ onWarning });`;
  const cwd = resolve(__dirname, '../../../dev/testing');
  expect(execFileSync(process.execPath, ['-e', script], { cwd }).toString()).toBe(warning);
});

test.each(TRIPLE_PROVIDERS)('$name records a call that its caller cancels', async (host) => {
  const [started, recorded] = [gate(), gate()];
  let error;
  const onCall = ({ traceCall }) => recorded.open(({ error } = traceCall));
  const handler = () => (started.open(), gate().opened);
  const { port } = closeAfterTest(await host.start({ handler, installs: [{ onCall }] }));
  const stream = openStream(port, { 'tri-service-version': VERSION, 'tri-service-group': GROUP });
  await started.opened;
  stream.cancel();
  await recorded.opened;
  expect(error).toContain('cancelled');
});
