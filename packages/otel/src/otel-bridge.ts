import type { Bridge } from '@dubbo-trace/core';
import { textEntries, type BridgeHooks, type Carrier } from '@dubbo-trace/core/internal';
import {
  context,
  isSpanContextValid,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  trace,
  type Context,
} from '@opentelemetry/api';
import { guard } from './guard';
import { startRpcSpan } from './rpc-span';

/** From the root, never the active context: that is the socket's, left by an earlier request. */
function callersContext(attachments: Carrier): Context {
  // Propagators ask for lower-case keys, and Brave sends X-B3-TraceId.
  const fields = textEntries(attachments).map(([key, value]) => [key.toLowerCase(), value]);
  return guard(() => propagation.extract(ROOT_CONTEXT, Object.fromEntries(fields))) ?? ROOT_CONTEXT;
}

const hooks: BridgeHooks = {
  bridgeTo: '@opentelemetry/api',

  activeSpan() {
    const span = trace.getSpanContext(context.active());
    return span && isSpanContextValid(span) ? span : undefined;
  },

  fields() {
    const fields: Record<string, string> = {};
    guard(() => propagation.inject(context.active(), fields));
    return fields;
  },

  capture() {
    const captured = context.active();
    return (fn) => context.with(captured, fn);
  },

  startClientSpan: (call) => startRpcSpan(SpanKind.CLIENT, call, context.active()),
  startServerSpan: (call, attachments) =>
    startRpcSpan(SpanKind.SERVER, call, callersContext(attachments)),
};

/**
 * The value of the option `bridge` that reports Dubbo calls as OpenTelemetry spans, and logs the
 * active span's ids. With no SDK registered, it changes nothing.
 *
 * @example
 * const tracing = { bridge: otelBridge() };
 * traceProvider(server, tracing);
 * traceConsumer(dubbo, tracing);
 */
export function otelBridge(): Bridge {
  return hooks;
}
