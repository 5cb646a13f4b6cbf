import type { IncomingMessage } from 'node:http';
import { currentFallbackRequest } from '@dubbo-trace/core/internal';
import { isEmitter } from '../node/bind-exchange';
import { whenClosed } from '../node/connection';

const ORIGIN = /^\w+:\/\/[^/]*/;

export const isRequest = (value: unknown): value is Request =>
  typeof (value as Request | null | undefined)?.headers?.get === 'function';

export const pathOf = ({ url }: Request): string | undefined => url?.replace(ORIGIN, '');

/** A stand-in for `Headers` may have `get` alone, and is then asked for `names`. */
export const headersOf = (
  { headers }: Request,
  names: readonly string[],
): Record<string, unknown> =>
  Object.fromEntries(
    typeof headers[Symbol.iterator] === 'function'
      ? headers
      : names.map((name) => [name, headers.get(name) ?? undefined]),
  );

/**
 * Node's own request: under one of @hono/node-server, or beside it, where that passes it as
 * `incoming` and @whatwg-node/server as `req`.
 */
export function incomingOf(request: unknown, env: unknown): IncomingMessage | undefined {
  const holder = Object(request) as Record<symbol, unknown>;
  const key = Object.getOwnPropertySymbols(holder).find((own) => own.description === 'incomingKey');
  const incoming: unknown = key ? holder[key] : (Object(env).incoming ?? Object(env).req);
  return isEmitter(incoming) ? (incoming as IncomingMessage) : undefined;
}

const withoutQuery = (url?: string): string | undefined => url?.replace(/\?.*/s, '');

/** Node's own request, if the preload has begun it and `request` is what a server made of it. */
export function fallbackUnder(request: Request): IncomingMessage | undefined {
  const incoming = currentFallbackRequest() as IncomingMessage | undefined;
  const isSame =
    incoming?.method === request.method &&
    withoutQuery(incoming?.url) === withoutQuery(pathOf(request));
  return isSame ? incoming : undefined;
}

/**
 * Calls `listener` if the client leaves, and gives a way to stop waiting. To give a `signal`,
 * @hono/node-server builds a whole `Request`, which begins to read the body of `incoming`.
 */
export function whenLeft(
  request: Request,
  incoming: IncomingMessage | undefined,
  listener: () => void,
): () => void {
  if (incoming) return whenClosed(incoming, listener);
  const { signal } = request as Partial<Request>;
  if (signal?.aborted) listener();
  signal?.addEventListener?.('abort', listener);
  return () => signal?.removeEventListener?.('abort', listener);
}
