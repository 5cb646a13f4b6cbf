import { requireFunction } from '@dubbo-trace/core/host-tools';
import { beginRequest, captureContext, type Config } from '@dubbo-trace/core/internal';
import { bindBody, isStreamed } from './bind-body';
import { initWithHeaders } from './client/fetch-init';
import { globalFetchUnder, type Fetch } from './client/global-fetch';
import { recordOnce } from './client/record-once';
import { detachConnections, giveWayToSdk } from './client/undici-channels';
import { createHttpConfig, type HttpTraceOptions } from './http-options';
import { endWhenSettled, statusOf, type End, type Ending } from './settle';

export type AnyFetch = (input: never, init?: never) => Promise<unknown>;

/** The type of the global `fetch`, without making our types depend on one being declared. */
export type GlobalFetch = typeof globalThis extends { fetch: infer F extends AnyFetch }
  ? F
  : AnyFetch;

const ofResponse = (response: unknown): Ending => ({ status: statusOf(response) });

/** Some clients, such as ky, reject with the response for a status that is not 2xx. */
function ofError(error: unknown): Ending {
  const status = statusOf(Object(error).response);
  return status !== undefined && status >= 300 ? { status } : { error };
}

function prepare(config: Config, input: unknown, init: unknown): { init: unknown; end?: End } {
  if (init !== undefined && typeof init !== 'object') return { init };
  let end: End | undefined;
  try {
    const request = input as Partial<Request> | null;
    const method = String((init as RequestInit | null)?.method ?? request?.method ?? 'GET');
    const facts = { method, url: String(request?.url ?? input) };
    const copy = initWithHeaders(input, init, (theirs) => {
      const sent = { ...theirs };
      end = beginRequest(config, sent, facts);
      end &&= recordOnce(theirs, sent, end);
      return sent;
    });
    if (isStreamed(copy.body)) bindBody(copy.body, captureContext(config));
    return { init: copy, end };
  } catch {
    // The caller's own arguments are invalid, which fetch reports in its own way.
    return { init, end };
  }
}

/**
 * Wraps `fetch` (by default the global one) so that each request carries the current context. Use
 * the result for your own services only: whatever it calls gets your ids and params.
 *
 * @example
 * const fetchInternal = traceFetch();
 */
export function traceFetch<F extends AnyFetch = GlobalFetch>(
  fetch?: F,
  options?: HttpTraceOptions<never>,
): F {
  if (fetch !== undefined) requireFunction(fetch, 'traceFetch(fetch, options)');
  const config = createHttpConfig(options);
  const send = (fetch as Fetch | undefined) ?? globalFetchUnder(traced);
  detachConnections(config.key);

  function traced(this: unknown, input: unknown, init?: unknown, ...rest: unknown[]): unknown {
    const { init: traceInit, end } = prepare(config, input, init);
    giveWayToSdk(config.key);
    const call = (): unknown => send.call(this, input, traceInit, ...rest);
    return end ? endWhenSettled(call, end, ofResponse, ofError) : call();
  }
  // Such as node-fetch's `isRedirect` and Bun's `preconnect`.
  return Object.assign(traced, fetch ?? globalThis.fetch) as unknown as F;
}
