/** The part of a pino logger that we use. */
export interface Logger {
  bindings(): Record<string, unknown>;
}

/** Reads one of a logger's settings. Each copy of pino has its own symbols for them. */
function settingReader(description: string): (logger: object) => string | undefined {
  let symbol = Symbol();
  return (logger) => {
    const settings = logger as Record<symbol, unknown>;
    for (let o = logger; settings[symbol] === undefined && o; o = Object.getPrototypeOf(o)) {
      symbol = Object.getOwnPropertySymbols(o).find((s) => s.description === description) ?? symbol;
    }
    const value = settings[symbol];
    return typeof value === 'string' ? value : undefined;
  };
}

/**
 * pino writes a child's bindings and the mixin's fields one after the other, so a key in both
 * appears twice, which Elasticsearch rejects. These checks tell which keys are taken.
 */
export function takenKeys(): {
  isBound(logger: Logger, key: string): boolean;
  isBuiltIn(logger: Logger, key: string): boolean;
} {
  const readBindings = settingReader('pino.chindings');
  const readMessageKey = settingReader('pino.messageKey');
  let parsedText = '';
  let parsed: object = {};

  return {
    // bindings() parses JSON on each call, which costs as much as the whole line. The text that it
    // parses is searched first, and seldom has the key at all.
    isBound(logger, key) {
      const text = readBindings(logger);
      if (text === undefined) return Object.hasOwn(logger.bindings(), key);
      if (!text.includes(key)) return false;
      if (text !== parsedText) {
        parsed = parseBindings(text);
        parsedText = text;
      }
      return Object.hasOwn(parsed, key);
    },
    isBuiltIn: (logger, key) =>
      key === 'level' || key === 'time' || key === (readMessageKey(logger) ?? 'msg'),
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
