import type { BridgeHooks } from './bridge';
import { currentScope, type MdcValue } from './scope';

export interface LogFields {
  traceId?: string;
  spanId?: string;
  /** The active OpenTelemetry trace, where that is not `traceId`. */
  otelTraceId?: string;
  [mdcKey: string]: MdcValue | undefined;
}

/** A new object with `traceId`, `spanId` where there is one, and the MDC. Empty outside a trace. */
export function logFields(): LogFields {
  return logFieldsWith(undefined);
}

export function logFieldsWith(bridge: BridgeHooks | undefined): LogFields {
  const scope = currentScope();
  const span = (bridge ?? scope?.trace.config.bridge)?.activeSpan();
  if (!scope) return span ? { traceId: span.traceId, spanId: span.spanId } : {};

  const { trace, mdc } = scope;
  const fields: LogFields = { traceId: trace.id };
  const spanId = span ? span.spanId : trace.spanId;
  if (spanId !== undefined) fields.spanId = spanId;
  if (span && span.traceId !== trace.id) fields.otelTraceId = span.traceId;
  if (mdc) for (const [key, value] of mdc) fields[key] = value;
  return fields;
}
