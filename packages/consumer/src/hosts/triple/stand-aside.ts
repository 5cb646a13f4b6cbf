// An interceptor is told nothing of those listed after it. But for each call, the transport composes
// them all in one go, from the last to the first, and that is how a fallback learns of the app's own.
import type { Config } from '@dubbo-trace/core/internal';

let hasFallback = false;
let isOwnListed = false;

export function endComposing(): void {
  isOwnListed = false;
}

/** Gives what to call when the interceptor is composed: true if it is to leave this call alone. */
export function standingAside({ isFallback }: Config): () => boolean {
  hasFallback ||= isFallback;
  if (isFallback) return () => isOwnListed;
  return () => {
    if (hasFallback && !isOwnListed) queueMicrotask(endComposing);
    isOwnListed = hasFallback;
    return false;
  };
}
