import type { TraceOptions } from '@dubbo-trace/core';
import {
  createConfig,
  createFieldGuard,
  logFieldsWith,
  LOGGER_RULES,
  nameOfField,
  type OptionRules,
} from '@dubbo-trace/core/internal';
import { createLineGuard } from './line-guard';
import { escapesKeys, type Logger } from './pino-internals';
import { takenKeys } from './taken-keys';

export interface TraceMixinOptions extends TraceOptions {
  /** Your own mixin. Its fields are kept, and its result is never written to. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- pino's Logger, which we do not import
  mixin?: ((mergeObject: object, level: number, logger: any) => object) | undefined;
  /** New names for our fields and the MDC's, such as `{ traceId: 'trace.id' }`. */
  rename?: Readonly<Record<string, string>> | undefined;
}

const OWN_RULES: OptionRules = {
  mixin: [(value) => typeof value === 'function', 'a pino mixin function'],
  ...LOGGER_RULES,
};

/** Of every copy of this package, since the preload's need not be the app's. */
const mixinRuns = ((globalThis as Record<symbol, { count: number }>)[
  Symbol.for('dubbo-trace.pino-mixin.v1')
] ??= { count: 0 });

const isId = (key: string): boolean => key === 'traceId' || key === 'spanId';

/** What a logger that we cannot see is likely to write by itself. */
const DEFAULT_KEYS = new Set(['level', 'time', 'pid', 'hostname', 'msg']);

/**
 * A pino mixin that puts `traceId`, `spanId` and the MDC on every line logged inside a trace.
 *
 * @example
 * const log = pino({ mixin: traceMixin() });
 */
export function traceMixin(
  options: TraceMixinOptions = {},
): (mergeObject: object, level: number, logger?: unknown) => object {
  const config = createConfig(options, OWN_RULES);
  const { mixin, rename } = options;
  const isTaken = takenKeys();
  const guard = createFieldGuard(config);
  const watchLine = createLineGuard(guard, isTaken);
  let hasWarned = false;

  function hasOnlyFreeIds(logger: Logger, fields: object): boolean {
    for (const key in fields) if (!isId(key) || isTaken(logger, key)) return false;
    return true;
  }

  function canWrite(logger: Logger | undefined, name: string): boolean {
    // pino looks a key up among its serializers, where it would find Object's methods.
    if (name in Object.prototype) guard.leftOff(name, 'pino takes it for a serializer');
    else if (/["\\]|[^ -\uffff]/.test(name) && !escapesKeys(logger)) {
      guard.leftOff(name, 'pino before 8.21 does not escape keys');
    } else return logger ? !isTaken(logger, name) : !DEFAULT_KEYS.has(name);
    return false;
  }

  function warnOfNoLogger(): void {
    if (hasWarned) return;
    hasWarned = true;
    config.warn(
      'DUBBO_TRACE_HOST_LIMIT',
      'traceMixin() was not given the logger, as on pino 7, so an MDC field can repeat a key or ' +
        'make a serializer throw. Upgrade pino, or pass the logger yourself: ' +
        'const trace = traceMixin(); const log = pino({ mixin: (o, n) => trace(o, n, log) }).',
    );
  }

  return (mergeObject, level, given) => {
    const logger = given as Logger | undefined;
    const fields = logFieldsWith(config);
    const run = ++mixinRuns.count;
    if (!mixin && !rename && logger && hasOnlyFreeIds(logger, fields)) return fields;

    // pino merges the line's own fields into what we return, so it must be a new object.
    const merged: Record<string, unknown> = { ...mixin?.(mergeObject, level, given) };
    // The preload puts its mixin around the app's, which may be one of ours or call one.
    if (config.isFallback && mixinRuns.count !== run) return merged;
    let watched: Record<string, unknown> | undefined;
    for (const key in fields) {
      const name = nameOfField(config, key);
      if (config.isFallback && Object.hasOwn(merged, name)) continue;
      if (!canWrite(logger, name)) continue;
      merged[name] = fields[key];
      if (!isId(key)) (watched ??= {})[name] = fields[key];
    }
    if (!watched) return merged;
    if (logger) watchLine(logger, watched);
    else warnOfNoLogger();
    return merged;
  };
}
