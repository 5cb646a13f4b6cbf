import type { ServerResponse } from 'node:http';

type Stores = Record<symbol, unknown>;

let storeKey: symbol | undefined;

/** Where Node keeps what `setHeader` was given. Only HTTP/1 responses have one. */
function storeKeyOf(res: object): symbol | undefined {
  storeKey ??= Object.getOwnPropertySymbols(res).find((key) => key.description === 'kOutHeaders');
  return storeKey && storeKey in res ? storeKey : undefined;
}

/** A copy of the headers of `writeHead`, in any of its three forms, with one more. */
function withHeader(headers: object, name: string, value: unknown): object {
  const isOurs = (key: unknown): boolean => String(key).toLowerCase() === name.toLowerCase();
  if (!Array.isArray(headers)) {
    return Object.keys(headers).some(isOurs) ? headers : { [name]: value, ...headers };
  }
  if (Array.isArray(headers[0])) {
    return headers.some((pair) => isOurs(pair?.[0])) ? headers : [[name, value], ...headers];
  }
  const hasIt = headers.some((key, n) => n % 2 === 0 && isOurs(key));
  return hasIt ? headers : [name, value, ...headers];
}

/**
 * After any `setHeader`, Node's `writeHead` merges its argument into what was set: it refuses a
 * list of pairs, and keeps only the last value of a name. So while our header is the only one set,
 * it is handed to `writeHead` with the others, as if it had never been.
 */
function keepWriteHead(res: ServerResponse & Stores, key: symbol, name: string): void {
  const { writeHead } = res;
  res.writeHead = function (this: unknown, ...args: unknown[]) {
    const at = typeof args[1] === 'string' || (args[2] ?? null) !== null ? 2 : 1;
    const headers = args[at];
    const others = (): number => res.getHeaderNames().length - Number(res.hasHeader(name));
    if (typeof headers !== 'object' || headers === null || others() > 0) {
      return Reflect.apply(writeHead, this, args);
    }
    if (res.hasHeader(name)) args[at] = withHeader(headers, name, res.getHeader(name));
    const store = res[key];
    res[key] = null;
    try {
      return Reflect.apply(writeHead, this, args);
    } finally {
      res[key] ??= store;
    }
  };
}

/** Sets the header, unless the response has one of that name or has begun. */
export function echoHeader(response: object, name: string, traceId: string): void {
  const res = response as ServerResponse & Stores;
  // A stand-in for a response may have `setHeader` alone.
  if (res.headersSent || (res.hasHeader ?? res.getHeader)?.call(res, name)) return;
  const key = storeKeyOf(res);
  if (key && res[key] === null) keepWriteHead(res, key, name);
  res.setHeader(name, traceId);
}

/** Leaves the response as `echoHeader` found it. */
export function removeEcho(response: object, name: string, traceId: string): void {
  const res = response as ServerResponse & Stores;
  if (res.headersSent || res.getHeader(name) !== traceId) return;
  res.removeHeader(name);
  const key = storeKeyOf(res);
  if (key && res.getHeaderNames().length === 0) res[key] = null;
}
