/** The payload of a request. It has the id that each of the request's lines must carry. */
export interface Job {
  readonly expected: string;
  readonly fault?: 'error' | 'timeout' | 'abort' | 'worker-error' | 'worker-exit' | undefined;
}

/** A mistake to put into the gateway, to show that the soak run finds it. */
export type Leak = 'wrong-id' | 'missing-id' | 'memory';

/** How long the first service waits for the second on a call that is meant to time out. */
export const SHORT_TIMEOUT_MS = 20;
