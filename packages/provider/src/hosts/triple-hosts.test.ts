import { createServer } from 'node:http2';
import { dubboNodeAdapter } from '@apachedubbo/dubbo-node';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import {
  closeAfterTest,
  createGrpcClient,
  echoProto,
  gate,
  grpcDefinition,
  listen,
  listenGrpc,
} from '@dubbo-trace/testing';
import * as grpc from '@grpc/grpc-js';
import { grpcServerInterceptor, traceTriple } from '..';

function openStream(port) {
  const { path, requestSerialize, responseDeserialize } = grpcDefinition.serverStream;
  const metadata = grpc.Metadata.fromHttp2Headers({ traceid: 'the-stream' });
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
