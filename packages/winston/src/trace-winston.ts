import { TraceError, type TraceOptions } from '@dubbo-trace/core';
import { hasMethods } from '@dubbo-trace/core/host-tools';
import {
  claimSetUp,
  createConfig,
  createFieldGuard,
  logFieldsWith,
  LOGGER_RULES,
  nameOfField,
} from '@dubbo-trace/core/internal';
import { copyInfo, keepInJson, type Info } from './copy-info';
import { createFormatGuard, type HasFormat } from './format-guard';

export interface TraceWinstonOptions extends TraceOptions {
  /** New names for our fields and the MDC's, such as `{ traceId: 'trace.id' }`. */
  rename?: Readonly<Record<string, string>> | undefined;
}

interface Logger extends HasFormat {
  readonly transports: readonly HasFormat[];
  child(bindings: object): Logger;
  write(info: unknown, ...rest: unknown[]): boolean;
}

/** winston acts on these: `exception: true`, for one, hides a line from most transports. */
const RESERVED = new Set([
  ...['level', 'message', 'timestamp', 'stack', 'cause'],
  ...['splat', 'exception', 'rejection'],
]);

/**
 * Puts `traceId`, `spanId` and the MDC on every line that a winston logger, its parent or any child
 * logs inside a trace. Returns the logger.
 *
 * @example
 * const log = traceWinston(winston.createLogger({ transports: [new winston.transports.Console()] }));
 */
export function traceWinston<L extends object>(logger: L, options: TraceWinstonOptions = {}): L {
  const config = createConfig(options, LOGGER_RULES);
  const root = rootOf(logger);
  if (!claimSetUp(root, 'winston', config)) return logger;
  const guard = createFieldGuard(config);
  const formats = createFormatGuard(guard);

  function withFields(info: Info): Info {
    const fields = logFieldsWith(config);
    if (fields.traceId === undefined) return info;
    const added: Info = {};
    let hasMdc = false;
    for (const key in fields) {
      const name = nameOfField(config, key);
      if (RESERVED.has(name) || name in Object.prototype) {
        guard.leftOff(name, 'winston has its own use for that name');
      } else if (!(name in info)) {
        added[name] = fields[key];
        if (key === 'traceId' || key === 'spanId') continue;
        formats.suspect(name);
        hasMdc = true;
      }
    }
    if (hasMdc) [root, ...root.transports].forEach(formats.protect);
    const copy = Object.assign(copyInfo(info), added);
    keepInJson(copy, info, added);
    return copy;
  }

  // Not a format: once a transport has fallen behind, winston runs those later, in another
  // request's context. write() runs when the line is logged, and children end in their root's.
  const { write } = root;
  root.write = function (info, ...rest): boolean {
    const isLine = typeof info === 'object' && info !== null;
    return write.call(this, isLine ? withFields(info as Info) : info, ...rest);
  };
  return logger;
}

/** By way of a child, which is also the only way to the logger behind `winston.info()`. */
function rootOf(given: unknown): Logger {
  let logger = hasMethods(given, 'child', 'configure') ? (given as Logger).child({}) : undefined;
  while (logger && Object.getOwnPropertyDescriptor(logger, 'write')?.writable === false) {
    logger = Object.getPrototypeOf(logger) as Logger;
  }
  if (logger && hasMethods(logger, 'write') && Array.isArray(logger.transports)) return logger;
  throw new TraceError(
    'DUBBO_TRACE_UNSUPPORTED_HOST',
    'traceWinston() takes a logger of winston 3.2 or later, as from winston.createLogger(). ' +
      'For pino use traceMixin(), and for any other logger logFields().',
  );
}
