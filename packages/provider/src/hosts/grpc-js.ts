import type { TraceOptions } from '@dubbo-trace/core';
import { createConfig, type Config, type Runner } from '@dubbo-trace/core/internal';
import type { GrpcCall } from './grpc-js/call';
import { bindListeners, bindResponders } from './grpc-js/chain';
import { IncomingCall } from './grpc-js/incoming-call';
import { warnOfOldGrpc } from './grpc-js/version';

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
  return (method, call) => trace(method.path, call as GrpcCall, config);
}
