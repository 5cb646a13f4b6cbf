import type { IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import { bindEmitter, fromTripleHeaders, replyTrailers } from '@dubbo-trace/core/host-tools';
import type { Config } from '@dubbo-trace/core/internal';
import { peerOf, serveTriple } from '../triple/call';
import { targetOf, type Mode } from './mode';

export interface GrpcServer {
  _handleStream(stream: ServerHttp2Stream, headers: IncomingHttpHeaders): void;
}

export function grpcMode(
  server: GrpcServer,
  config: Config,
): Mode<{ readonly stream: ServerHttp2Stream }> {
  // sofa reads what it needs of the headers, and keeps them from the request.
  const headersOf = new WeakMap<ServerHttp2Stream, IncomingHttpHeaders>();
  const { _handleStream } = server;
  server._handleStream = (stream, headers) => {
    headersOf.set(stream, headers);
    try {
      _handleStream.call(server, stream, headers);
    } catch (error) {
      // Its `proto` lacks the method. sofa sends nothing, and the exception is uncaught.
      const path = headers[':path'] ?? '';
      serveTriple(config, { path, headers, remoteAddress: peerOf(stream) }).end({ error });
      throw error;
    }
  };

  return {
    invocationOf(req, { stream }) {
      return {
        ...targetOf(req),
        protocol: 'triple',
        remoteAddress: peerOf(stream),
        attachments: fromTripleHeaders(headersOf.get(stream) ?? {}),
      };
    },
    prepareResponse(served, { stream }) {
      // sofa logs the errors of a stream.
      bindEmitter(stream, (fn) => served.run(fn));
      stream.once('close', () => served.abandon());
      const { sendTrailers } = stream;
      stream.sendTrailers = (trailers) => {
        const code = Number(trailers['grpc-status']);
        const reply = served.end(
          code ? { error: { code, message: trailers['grpc-message'] } } : {},
        );
        const added = reply && Object.fromEntries(replyTrailers(reply, trailers));
        sendTrailers.call(stream, added ? { ...trailers, ...added } : trailers);
      };
    },
  };
}
