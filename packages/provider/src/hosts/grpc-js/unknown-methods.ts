// grpc-js answers a call that it has no handler for before any interceptor runs.
import type { Http2Server, IncomingHttpHeaders, ServerHttp2Stream } from 'node:http2';
import { claim } from '@dubbo-trace/core/host-tools';
import { meetSetUp, type Config } from '@dubbo-trace/core/internal';
import { peerOf, serveTriple } from '../triple/call';

const configs = new WeakMap<Http2Server, Config>();

/** Runs after the listener of grpc-js. An interceptor of ours has claimed any stream that it met. */
function record(this: Http2Server, stream: ServerHttp2Stream, headers: IncomingHttpHeaders): void {
  const { 'grpc-status': code, 'grpc-message': message } = stream.sentHeaders ?? {};
  if (!code || !claim(stream, 'provider')) return;
  const request = { path: headers[':path'] ?? '', headers, remoteAddress: peerOf(stream) };
  serveTriple(configs.get(this) as Config, request).end({ error: { code, message } });
}

/** `port` is the HTTP/2 server that grpc-js has made for one address. */
export function recordUnknownMethods(port: Http2Server, config: Config): void {
  const first = configs.get(port);
  if (!first) port.on('stream', record);
  configs.set(port, first ? meetSetUp(first, config) : config);
}
