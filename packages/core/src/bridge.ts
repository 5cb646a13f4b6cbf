import type { Carrier } from './text';

/** A link to a tracing SDK, made by `otelBridge()`. Pass it on; it has nothing to call. */
export interface Bridge {
  readonly bridgeTo: string;
}

/** What is known of a call. A field that the host does not tell is `undefined`. */
export interface ServiceContext {
  readonly service?: string | undefined;
  readonly method?: string | undefined;
  readonly version?: string | undefined;
  readonly group?: string | undefined;
  /** `host:port` of the other side. */
  readonly remoteAddress?: string | undefined;
}

export interface BridgeSpan {
  run<T>(fn: () => T): T;
  end(error: unknown): void;
}

/** What a `Bridge` really is. None of these may throw. */
export interface BridgeHooks extends Bridge {
  activeSpan(): { readonly traceId: string; readonly spanId: string } | undefined;
  /** The SDK's own propagation fields for the active span. */
  fields(): Record<string, string>;
  /** Captures the SDK's context, and gives a function that runs others in it. */
  capture(): <T>(fn: () => T) => T;
  startClientSpan(call: ServiceContext): BridgeSpan;
  startServerSpan(call: ServiceContext, attachments: Carrier): BridgeSpan;
}
