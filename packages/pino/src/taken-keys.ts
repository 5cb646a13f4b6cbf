/** The part of a pino logger that we use. */
export interface Logger {
  bindings(): Record<string, unknown>;
}

/** Reads one of a logger's settings. Each copy of pino has its own symbols for them. */
function settingReader(description: string): (logger: object) => string | undefined {
  let symbol = Symbol();
  return (logger) => {
    const settings = logger as Record<symbol, string | undefined>;
    return settings[symbol] ?? settings[(symbol = findSymbol(logger, description) ?? symbol)];
  };
}

function findSymbol(object: object | null, description: string): symbol | undefined {
  if (!object) return undefined;
  const own = Object.getOwnPropertySymbols(object).find((s) => s.description === description);
  return own ?? findSymbol(Object.getPrototypeOf(object), description);
}

/**
 * pino writes a child's bindings and the mixin's fields one after the other, so a key in both
 * appears twice, which Elasticsearch rejects. This tells whether a logger writes a key by itself.
 */
export function takenKeys(): (logger: Logger, key: string) => boolean {
  const readBindings = settingReader('pino.chindings');
  const readMessageKey = settingReader('pino.messageKey');
  // logger.bindings() parses JSON on each call, which costs as much as the whole line. So we go by
  // the text that it parses, which seldom has the key at all, and remember the last answer.
  let lastText: string | undefined;
  let parsed: object | undefined;
  let hasTraceId = false;

  function isBound(text: string, key: string): boolean {
    return text.includes(key) && Object.hasOwn((parsed ??= parseBindings(text)), key);
  }

  return (logger, key) => {
    const text = readBindings(logger);
    if (text === undefined) return Object.hasOwn(logger.bindings(), key);
    if (text !== lastText) {
      lastText = text;
      parsed = undefined;
      hasTraceId = isBound(text, 'traceId');
    }
    if (key === 'traceId') return hasTraceId;
    return (
      key === 'level' || key === 'time' || key === readMessageKey(logger) || isBound(text, key)
    );
  };
}

function parseBindings(text: string): object {
  try {
    return JSON.parse(`{${text.slice(1)}}`) as object;
  } catch {
    // pino 8 does not escape the keys of bindings.
    return {};
  }
}
