/* eslint-disable @typescript-eslint/no-require-imports */
import type { IncomingHttpHeaders, ServerHttp2Session, ServerHttp2Stream } from 'node:http2';
import { Server } from 'node:net';
import { claim, wrapFunction } from '@dubbo-trace/core/host-tools';
import { asFallback, detachConnection } from '@dubbo-trace/core/internal';
import type { HttpTraceOptions } from './http-options';
import { createNodeEdge, type NodeEdge } from './node/node-edge';
import { emitTraced } from './node/server-events';
import { openStream } from './node/stream-edge';

let edge: NodeEdge;

const isGrpc = (headers: IncomingHttpHeaders): boolean =>
  headers['content-type']?.startsWith('application/grpc') === true;

/** A server with a `request` listener is traced at that event, and gRPC by its own adapter. */
function traceStreams(server: Server, session: ServerHttp2Session): void {
  if (typeof session?.goaway !== 'function' || !claim(session, 'session')) return;
  detachConnection(session);
  const inner = session.emit;
  session.emit = wrapFunction(inner, (emit, args) => {
    const [event, stream, headers] = args as [unknown, ServerHttp2Stream, IncomingHttpHeaders];
    if (event !== 'stream' || server.listenerCount('request') > 0 || isGrpc(headers)) return emit();
    return openStream(edge.base, stream, headers).run(emit);
  });
}

/** Without loading one, which takes longer than the rest of the preload. */
function loadedPrototypes(): Server[] {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return ['http', 'https']
    .filter((name) => moduleLoadList?.includes(`NativeModule ${name}`) ?? true)
    .map((name) => (require(`node:${name}`) as { Server: typeof Server }).Server.prototype);
}

/**
 * Begins a trace for each request to any node:http, https or http2 server in this thread. An edge
 * that the app has written takes a request over from there. A second call replaces the options.
 */
export function traceServers(options: HttpTraceOptions = {}): void {
  edge = createNodeEdge(asFallback(options));
  // Each of those servers is a net.Server. Another tool's `emit` may have the plain one in hand.
  const wrapped = loadedPrototypes().filter((prototype) => Object.hasOwn(prototype, 'emit'));
  for (const prototype of [Server.prototype, ...wrapped]) {
    if (!claim(prototype, 'servers')) continue;
    const own = Object.hasOwn(prototype, 'emit') ? prototype.emit : undefined;
    const parent = Object.getPrototypeOf(prototype) as Server;
    function emit(this: Server, ...args: unknown[]): boolean {
      if (args[0] === 'session') traceStreams(this, args[1] as ServerHttp2Session);
      return emitTraced(edge, args, () => Reflect.apply(own ?? parent.emit, this, args));
    }
    Object.defineProperty(prototype, 'emit', { value: emit, writable: true, configurable: true });
  }
}
