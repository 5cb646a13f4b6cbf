import type { TraceOptions } from '@dubbo-trace/core';
import { isRecord } from '@dubbo-trace/core/host-tools';
import { cachedConfig, createConfig, saveContext } from '@dubbo-trace/core/internal';

/** A payload beside the context that it was submitted in. The context is plain JSON. */
export interface PackedTask<T> {
  readonly dubboTrace: { readonly version: number };
  readonly payload: T;
}

/** What carries a context to a task. */
export interface Envelope {
  readonly dubboTrace: unknown;
}

const configOf = cachedConfig(createConfig);

export function isPacked(value: unknown): value is PackedTask<unknown> {
  return isRecord(value) && Object.hasOwn(value, 'dubboTrace');
}

/**
 * Packs `payload` with the current id, MDC and params, for a message or a job queue. The receiver
 * opens it with `traceTask`. Outside a trace, it gets a new id.
 *
 * @example
 * worker.postMessage(packTask({ file: 'a.png' }));
 */
export function packTask<T>(payload: T, options?: TraceOptions): PackedTask<T> {
  return { dubboTrace: saveContext(configOf(options)), payload };
}
