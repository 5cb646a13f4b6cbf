import { NO_RESPONSE, statusOf, type Ending } from '../settle';

const isBun = 'bun' in process.versions;

/** @hono/node-server's `Response` keeps `[status, body, headers]`, and is slow once `body` is read. */
function honosParts(response: Response): unknown[] | undefined {
  const key = Object.getOwnPropertySymbols(response).find((own) => own.description === 'cache');
  const parts = key && (response as unknown as Record<symbol, unknown>)[key];
  return Array.isArray(parts) ? parts : undefined;
}

export const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | null | undefined)?.headers?.has === 'function';

/** `undefined` on Bun, where reading `body` turns a file or a text into a stream. */
export function bodyOf(response: Response): unknown {
  const parts = honosParts(response);
  return parts ? parts[1] : isBun ? undefined : response.body;
}

/** What the client gets for a handler's `result`. `env` is the handler's second argument. */
export function endingOf(result: unknown, env: unknown): Ending {
  // Bun's handler answers an upgrade with nothing.
  if (result === undefined || result === null) return isBun ? {} : { error: NO_RESPONSE };
  // On @hono/node-server, a route may have answered through Node's own response.
  const { outgoing } = Object(env) as { outgoing?: { headersSent?: boolean } };
  if (outgoing?.headersSent) return { status: statusOf(outgoing) };
  // As of Response.error().
  return Object(result).status === 0 ? { error: NO_RESPONSE } : { status: statusOf(result) };
}

/** Next.js's `redirect()` and `notFound()` throw these digests; the last is that of Next.js 14. */
const NEXT_ANSWER = /^NEXT_(?:(?:REDIRECT;.*|HTTP_ERROR_FALLBACK);(\d{3});?|NOT_FOUND)$/s;

/** What the client gets for an `error` that a handler throws. */
export function endingOfThrown(error: unknown): Ending {
  const { digest } = Object(error) as { digest?: unknown };
  const answer = typeof digest === 'string' && NEXT_ANSWER.exec(digest);
  return answer ? { status: Number(answer[1] ?? 404) } : { error };
}

/** The responses that have an id of ours, in case one of them is returned again. */
const echoed = new WeakSet<Response>();

function copyOf(response: Response): Response {
  const parts = honosParts(response);
  const { status } = response;
  const headers = new Headers(response.headers);
  if (parts) {
    const Class = response.constructor as typeof Response;
    return new Class(parts[1] as string, { status, headers });
  }
  const { body, statusText } = echoed.has(response) ? response.clone() : response;
  return new Response(body, { status, statusText, headers });
}

function trySet(response: () => Response, name: string, value: string): Response | undefined {
  try {
    const target = response();
    target.headers.set(name, value);
    return target;
  } catch {
    return undefined;
  }
}

/**
 * The response with one more header, unless its maker set that. One that is immutable or could
 * answer another request too is copied. One that cannot be copied either, such as
 * `Response.error()`, stays as it is.
 */
export function withEcho(response: Response, name: string, traceId: string): Response {
  const isReused = echoed.has(response);
  if (!isReused && response.headers.has(name)) return response;
  const mayBeReused = isReused || honosParts(response) !== undefined || bodyOf(response) === null;
  if (!mayBeReused && trySet(() => response, name, traceId)) {
    echoed.add(response);
    return response;
  }
  return trySet(() => copyOf(response), name, traceId) ?? response;
}
