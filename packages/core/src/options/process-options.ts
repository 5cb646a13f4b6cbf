import { processState } from '../state/shared-state';
import { takesOption, type OptionRules } from './check-options';
import type { TraceOptions } from './trace-options';

const FALLBACK = Symbol.for('dubbo-trace.fallback');

/** Marks the options that the preload gives an adapter, whose set-up then yields to the app's. */
export const asFallback = <O extends object>(options: O): O => ({ ...options, [FALLBACK]: true });

export const isFallback = (options: object): boolean => FALLBACK in options;

/** `given`, and for each option that it leaves out, the one of the process. */
export function withProcessOptions(
  given: TraceOptions,
  ownRules?: OptionRules,
): TraceOptions & Record<string, unknown> {
  const options: Record<string, unknown> = { ...given };
  for (const [name, value] of Object.entries(processState.processOptions ?? {})) {
    if (takesOption(name, ownRules)) options[name] ??= value;
  }
  return options;
}
