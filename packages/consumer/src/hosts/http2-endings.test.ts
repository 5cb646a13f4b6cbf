import { createServer } from 'node:http2';
import {
  closeAfterTest,
  grpcConsumer,
  listen,
  pairOf,
  recordCalls,
  tripleConsumer,
} from '@dubbo-trace/testing';

const OK = { 'grpc-status': '0' };

function respond(stream, body, trailers) {
  stream.respond({ 'content-type': 'application/grpc' }, { waitForTrailers: true });
  stream.on('wantTrailers', () => stream.sendTrailers(trailers)).end(body);
}

const ANSWERS = {
  'no message': (stream) => respond(stream, undefined, OK),
  'a message that cannot be decoded': (stream) =>
    respond(stream, Buffer.of(0, 0, 0, 0, 2, 10, 200), OK),
  "a proxy's error page": (stream) => (stream.respond({ ':status': 502 }), stream.end('down')),
  'a reset': (stream) => stream.destroy(new Error('reset')),
};

describe.each(
  ['echo', 'clientStream'].flatMap((method) => [
    grpcConsumer(method),
    tripleConsumer(method, 'gRPC'),
  ]),
)('$name', (host) => {
  test.each(Object.keys(ANSWERS))('records as failed a call that gets %s', async (answer) => {
    const server = createServer().on('stream', (stream) =>
      stream
        .on('error', () => {})
        .on('end', () => ANSWERS[answer](stream))
        .resume(),
    );
    const { calls, onCall } = recordCalls();
    const installs = [{ onCall }];
    const { echo } = pairOf(host).connect(closeAfterTest(await listen(server)), { installs });
    await expect(echo('x')).rejects.toBeDefined();
    expect(calls).toMatchObject([{ error: expect.any(String) }]);
  });
});
