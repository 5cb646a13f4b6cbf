import { askCallback } from '../base/ask-callback';
import type { Warn } from '../base/warning';
import { processState } from '../state/shared-state';

const NO_ANSWER =
  'The trust function gave no answer, so the request was not trusted. ' +
  'Make it return true or false, synchronously.';

/** What the option `trust` says of a request. `args` are for it if it is a function. */
export function isTrusted(trust: unknown, args: readonly unknown[], warn: Warn): boolean {
  if (typeof trust !== 'function') return trust !== false;
  return askCallback(() => trust(...args), Boolean, warn, NO_ANSWER) === true;
}

/** For a Triple call on one of Node's HTTP servers, which may be that of a public edge. */
export const isTrustedByProcess = (request: object, warn: Warn): boolean =>
  isTrusted(processState.processOptions?.trust, [request], warn);
