import { newTraceId } from '../base/trace-id';
import type { Config } from '../options/config';
import { createScope } from '../state/scope';
import type { ArrivedFormat, Scope } from '../state/shared-state';

/** The empty scope of a request or task. Without an id, it begins a trace. */
export function rootScope(
  config: Config,
  knownId?: string,
  formats?: readonly ArrivedFormat[],
): Scope {
  const traceId =
    knownId ?? config.bridge?.activeSpan()?.traceId ?? newTraceId(config.generateId, config.warn);
  return createScope(traceId, config, formats, knownId === undefined);
}
