import { isRecord } from '../base/text';
import { quote } from '../base/warning';
import type { Config, OptionRules } from '../options/config';

/** The options that every logger adapter adds. */
export const LOGGER_RULES: OptionRules = {
  rename: [
    (value) =>
      isRecord(value) && Object.values(value).every((name) => typeof name === 'string' && name),
    'a map from field names to new ones, such as { traceId: "trace.id" }',
  ],
};

/** The name that a logger with `LOGGER_RULES` writes one of our fields under. */
export function nameOfField({ options }: Config, key: string): string {
  const rename = options.rename as Record<string, string> | undefined;
  return rename && Object.hasOwn(rename, key) ? (rename[key] as string) : key;
}

/** Keeps the fields that we add to a log line from breaking it. */
export interface FieldGuard {
  /** Warns that a field is left off. `reason` completes "because ...". */
  leftOff(key: string, reason: string, cause?: unknown): void;
  /**
   * Formats a line. If that throws, it is formatted without those of `keys` that are to blame. What
   * it throws without any of them is the caller's own, and is passed on.
   */
  format<T>(keys: readonly string[], formatWithout: (omitted: readonly string[]) => T): T;
}

const MAX_WARNINGS = 100;

export function createFieldGuard(config: Config): FieldGuard {
  // Once for each key, since onWarning is likely to log, with the same field.
  const warned = new Set<string>();

  function leftOff(key: string, reason: string, cause?: unknown): void {
    if (warned.has(key) || warned.size === MAX_WARNINGS) return;
    warned.add(key);
    config.warn(
      'DUBBO_TRACE_INVALID_FIELD',
      `The field ${quote(key)} is left off log lines, because ${reason}. ` +
        'Give it another name, in MDC.put() or with the "rename" option.',
      cause,
    );
  }

  function format<T>(keys: readonly string[], formatWithout: (omitted: readonly string[]) => T): T {
    try {
      return formatWithout([]);
    } catch (error) {
      if (keys.length === 0) throw error;
    }
    let omitted = keys;
    let line = formatWithout(omitted);
    for (const key of keys) {
      const fewer = omitted.filter((other) => other !== key);
      try {
        line = formatWithout(fewer);
        omitted = fewer;
      } catch (cause) {
        leftOff(key, "one of the logger's serializers or formats throws on it", cause);
      }
    }
    return line;
  }

  return { leftOff, format };
}
