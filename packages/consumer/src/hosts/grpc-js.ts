import type { TraceOptions } from '@dubbo-trace/core';
import { createConfig, type OutgoingCall } from '@dubbo-trace/core/internal';
import type { GrpcCall } from './grpc-js/call';
import { TracedCall, type Method } from './grpc-js/traced-call';

const TRACED = Symbol.for('dubbo-trace.consumer');

interface CallOptions {
  readonly method_definition: Method;
  /** An older copy of this package gives `true`, or lacks `yieldsTo`. */
  readonly [TRACED]?:
    (Pick<TracedCall, 'method' | 'reachChannel'> & Partial<Pick<TracedCall, 'yieldsTo'>>) | true;
}

/** Fits the `Interceptor` type of @grpc/grpc-js, whose result is a class that we do not import. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type GrpcClientInterceptor = <O>(options: O, nextCall: (options: O) => unknown) => any;

/**
 * Traces a @grpc/grpc-js client, as used with Triple providers. List it first, so that it reads
 * the context when the call is made.
 *
 * @example
 * new GreeterClient(address, credentials, { interceptors: [grpcClientInterceptor()] });
 */
export function grpcClientInterceptor(options?: TraceOptions): GrpcClientInterceptor {
  const config = createConfig(options);
  let hasWarned = false;

  function onHidden(call: OutgoingCall): void {
    if (hasWarned) return;
    hasWarned = true;
    call.warn(
      'DUBBO_TRACE_HOST_LIMIT',
      'A later gRPC interceptor hides its next call, so its listeners may run under the id of ' +
        'whoever opened the connection. List grpcClientInterceptor() last as well as first.',
    );
  }

  function intercept(given: CallOptions, nextCall: (options: CallOptions) => GrpcCall): GrpcCall {
    const { [TRACED]: outer, method_definition: method } = given;
    if (outer === true) return nextCall(given);
    // An interceptor may give a call's options to a call of its own, to another method.
    const isListedAgain = outer?.method.path === method.path;
    const acts = !isListedAgain || outer.yieldsTo?.(config);
    const traced = acts ? new TracedCall(config, method, onHidden) : undefined;
    const grpcCall = nextCall(traced ? { ...given, [TRACED]: traced } : given);
    (traced ?? outer)?.reachChannel(grpcCall);
    traced?.wrap(grpcCall);
    return grpcCall;
  }

  return intercept as GrpcClientInterceptor;
}
