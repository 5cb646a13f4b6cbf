import { logFields } from '@dubbo-trace/core';
import { claim, hasMethods } from '@dubbo-trace/core/host-tools';
import { hasOwnTrace, runFor } from './context-traces';
import type { EggApp, EggLogger, LogMeta, Transport } from './egg-app';

/** egg-logger acts on these members of a line's `meta`, so no MDC field may pose as one. */
const RESERVED = {
  ctx: undefined,
  raw: undefined,
  formatter: undefined,
  paddingMessage: undefined,
};

/**
 * `ctx.logger` makes its own prefix. For `app.logger`, Egg makes one only in text files, and only
 * while it runs a context; the console, JSON files and a plain `withTrace` would go without.
 */
function prefixOf(app: EggApp, logger: EggLogger, traceId: string): string | undefined {
  const ctx = app.ctxStorage.getStore();
  if (!ctx) return `[-/-/${traceId}/0ms - -]`;
  // Asked of the transports, since Egg 2 takes that option and drops it.
  for (const { options } of logger.values()) if (options?.paddingMessageFormatter) return undefined;
  try {
    return Reflect.get(app.ContextLogger.prototype, 'paddingMessage', { ctx });
  } catch {
    // An app's own ContextLogger may need more than a ctx. Egg's prefix in text files remains.
    return undefined;
  }
}

const EGGS_FORMATTERS = new Set(['defaultFormatter', 'consoleFormatter']);

/** On Egg 2 only `ctx.logger` prints a prefix, with a formatter of its own. */
function showPrefix({ options }: Transport): void {
  const formatter = options?.formatter;
  if (!options || !formatter || !EGGS_FORMATTERS.has(formatter.name)) return;
  if (formatter({ paddingMessage: '<prefix>', message: '' }).includes('<prefix>')) return;
  options.formatter = (meta) =>
    formatter(
      meta.paddingMessage ? { ...meta, message: `${meta.paddingMessage} ${meta.message}` } : meta,
    );
}

function traceLogger(app: EggApp, logger: EggLogger): void {
  if (!claim(logger, 'egg-logger')) return;
  for (const transport of logger.values()) showPrefix(transport);
  const { log } = logger;
  logger.log = (level, args, meta) => {
    const write = (own: LogMeta | undefined): void => log.call(logger, level, args, own);
    if (meta?.raw) return write(meta);
    const fields = runFor(app, meta?.ctx, logFields);
    if (fields.traceId === undefined) {
      // Egg's context lives on in a connection that a request opened, where ours does not.
      const stale = app.ctxStorage.getStore();
      return stale && hasOwnTrace(stale) ? app.ctxStorage.run(undefined, write, meta) : write(meta);
    }
    const paddingMessage =
      meta?.paddingMessage ?? (meta?.ctx ? undefined : prefixOf(app, logger, fields.traceId));
    write({ ...fields, ...RESERVED, ...meta, paddingMessage });
  };
}

/** Puts the id in the prefix of every logger's lines, and the log fields in their `meta`. */
export function traceLoggers(app: EggApp): void {
  const { loggers } = app;
  for (const logger of loggers.values()) traceLogger(app, logger);
  const { set } = loggers;
  function add(name: string, logger: EggLogger): EggApp['loggers'] {
    if (hasMethods(logger, 'log', 'values')) traceLogger(app, logger);
    return set.call(loggers, name, logger);
  }
  // Hidden, since Egg takes the keys of `loggers` for their names.
  Object.defineProperty(loggers, 'set', { value: add, writable: true, configurable: true });
}
