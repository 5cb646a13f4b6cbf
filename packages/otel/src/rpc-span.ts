import type { ServiceContext } from '@dubbo-trace/core';
import type { BridgeSpan } from '@dubbo-trace/core/internal';
import {
  context,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Context,
  type Span,
} from '@opentelemetry/api';
import { guard } from './guard';

function attributesOf({ service, method, remoteAddress }: ServiceContext): Attributes {
  const [, address, port] = /^\[?(.+?)\]?:(\d+)$/.exec(remoteAddress ?? '') ?? [];
  return {
    // The value that the OpenTelemetry Java agent reports for Dubbo.
    'rpc.system': 'apache_dubbo',
    ...(service && { 'rpc.service': service }),
    ...(method && { 'rpc.method': method }),
    ...(address && { 'network.peer.address': address, 'network.peer.port': Number(port) }),
  };
}

function recordError(span: Span, error: unknown): void {
  const { name, code, message = error } = Object(error) as Record<string, unknown>;
  span.setAttribute('error.type', String(name ?? code ?? '_OTHER'));
  span.setStatus({ code: SpanStatusCode.ERROR, message: String(message) });
}

export function startRpcSpan(kind: SpanKind, call: ServiceContext, parent: Context): BridgeSpan {
  const name = [call.service, call.method].filter(Boolean).join('/') || 'dubbo';
  const span = guard(() =>
    trace
      .getTracer('dubbo-trace')
      .startSpan(name, { kind, attributes: attributesOf(call) }, parent),
  );
  const active = span ? trace.setSpan(parent, span) : parent;
  return {
    run: (fn) => context.with(active, fn),
    end(error) {
      if (!span) return;
      if (error !== undefined && error !== null) guard(() => recordError(span, error));
      guard(() => span.end());
    },
  };
}
