import type { ServedRequest } from '@dubbo-trace/core/internal';

/** Ends a request's call record. Only the first call counts. */
export type End = NonNullable<ServedRequest['end']>;

export const CUT_OFF = 'The connection closed before the response was complete';

/** Passes the result of `call` through `next`. One that is no promise does not become one. */
export function settle(
  call: () => unknown,
  next: (response: unknown) => unknown,
  fail?: (error: unknown) => never,
): unknown {
  let result: Partial<PromiseLike<unknown>> | undefined;
  try {
    result = call() as typeof result;
  } catch (error) {
    fail?.(error);
    throw error;
  }
  if (typeof result?.then !== 'function') return next(result);
  // A new promise, so that a rejection that nobody handles is still reported. It keeps what a
  // client put on its own, such as a `json` method.
  const watched = result.then(next, fail);
  if (result instanceof Promise) {
    for (const [key, value] of Object.entries(result)) Reflect.set(watched, key, value);
  }
  return watched;
}

export type Ending = Parameters<End>[0];

export const NO_RESPONSE = 'There was no response';

/** What is wrapped may give a parsed body, whose `status` can be anything. */
export function statusOf(response: unknown): number | undefined {
  const { status, statusCode } = Object(response) as Record<string, unknown>;
  const code = status ?? statusCode;
  return typeof code === 'number' && code >= 100 && code < 1000 ? code : undefined;
}

/** Calls `end` when `call` has given a response, or has failed to. */
export function endWhenSettled(
  call: () => unknown,
  end: End,
  ofResponse: (response: unknown) => Ending,
  ofError: (error: unknown) => Ending,
): unknown {
  function succeed(response: unknown): unknown {
    end(ofResponse(response));
    return response;
  }
  function fail(error: unknown): never {
    end(ofError(error ?? NO_RESPONSE));
    throw error;
  }
  return settle(call, succeed, fail);
}
