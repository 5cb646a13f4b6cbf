import type { Http2Server } from 'node:http2';
import type { TraceOptions } from '@dubbo-trace/core';
import {
  expectMembers,
  hasMethods,
  requireMembers,
  wrapFunction,
} from '@dubbo-trace/core/host-tools';
import { createConfig, type Config, type Runner } from '@dubbo-trace/core/internal';
import type { GrpcCall } from './grpc-js/call';
import { bindListeners, bindResponders } from './grpc-js/chain';
import { IncomingCall } from './grpc-js/incoming-call';
import { recordUnknownMethods } from './grpc-js/unknown-methods';
import { warnOfOldGrpc } from './grpc-js/version';
import type { ProviderHost } from './provider-host';

/** Fits the `ServerInterceptor` type of @grpc/grpc-js, whose result is a class we do not import. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type GrpcServerInterceptor = (method: { readonly path: string }, call: unknown) => any;

function trace(path: string, call: GrpcCall, config: Config): GrpcCall {
  const incoming = IncomingCall.under(call, path, config);
  const run: Runner = (fn) => (incoming.served ? incoming.served.run(fn) : fn());
  const { start, sendMessage } = call;

  call.start = (listener) =>
    start.call(call, {
      onReceiveMetadata(metadata) {
        const served = incoming.config === config ? incoming.begin(metadata) : undefined;
        if (served) {
          bindResponders(served, call);
          bindListeners(served, listener);
        }
        run(() => listener.onReceiveMetadata(metadata));
      },
      onReceiveMessage: (message) => run(() => listener.onReceiveMessage(message)),
      onReceiveHalfClose: () => run(() => listener.onReceiveHalfClose()),
      onCancel() {
        incoming.abandon();
        run(() => listener.onCancel());
      },
    });

  // The callback leads to the handler's write callbacks and its "drain" listeners.
  call.sendMessage = (message, callback) => sendMessage.call(call, message, () => run(callback));
  return call;
}

const interceptorOf =
  (config: Config): GrpcServerInterceptor =>
  (method, call) =>
    trace(method.path, call as GrpcCall, config);

/**
 * Runs the handlers of a @grpc/grpc-js server in their caller's trace. List it first, so that the
 * other interceptors are in that trace too.
 *
 * @example
 * new grpc.Server({ interceptors: [grpcServerInterceptor()] });
 */
export function grpcServerInterceptor(options?: TraceOptions): GrpcServerInterceptor {
  const config = createConfig(options);
  warnOfOldGrpc(config);
  return interceptorOf(config);
}

interface Server {
  /** The app's own array. */
  interceptors: readonly unknown[];
  readonly http2Servers: Map<Http2Server, unknown>;
  _setupHandlers(port: Http2Server | null): void;
}

function install(server: Server, config: Config): void {
  server.interceptors = [interceptorOf(config), ...server.interceptors];
  const isKnown = expectMembers(config, '@grpc/grpc-js', 'an unknown method may have no record', {
    http2Servers: hasMethods(server.http2Servers, 'keys'),
    _setupHandlers: hasMethods(server, '_setupHandlers'),
  });
  if (!isKnown) return;
  for (const port of server.http2Servers.keys()) recordUnknownMethods(port, config);
  server._setupHandlers = wrapFunction(server._setupHandlers, (setUp, [port]) => {
    setUp();
    if (port) recordUnknownMethods(port as Http2Server, config);
  });
}

export const grpcJs: ProviderHost = {
  name: 'Server of @grpc/grpc-js',
  matches: (server) => hasMethods(server, 'addService', 'bindAsync'),
  prepare(server) {
    const grpc = server as Server;
    requireMembers('@grpc/grpc-js', { interceptors: Array.isArray(grpc.interceptors) });
    return (config) => install(grpc, config);
  },
};
