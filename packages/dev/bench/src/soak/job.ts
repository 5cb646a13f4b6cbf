/** The payload of a request. All that the request's lines must show follows from it. */
export interface Job {
  readonly expected: string;
  readonly fault?: 'error' | 'timeout' | 'abort' | 'worker-error' | 'worker-exit' | undefined;
}

export const idOf = (n: number): string => `soak-${n}`;

export const numberOf = (id: string): number => Number(id.slice('soak-'.length));

/** Only some requests have one, so that a value that leaks into the next request shows. */
export const tenantOf = ({ expected }: Job): string | undefined =>
  numberOf(expected) % 2 ? `租户 of ${expected}` : undefined;

/** The one-hop attachment that `sender` puts on its first call. */
export const signOf = ({ expected }: Job, sender: string): string | undefined =>
  numberOf(expected) % 3 ? `${sender} for ${expected}` : undefined;

export const streams = ({ expected }: Job): boolean => numberOf(expected) % 11 === 0;

export const queries = ({ expected }: Job): boolean => numberOf(expected) % 13 === 0;

/** Mistakes to put into the gateway, to show that the soak run finds them. */
export const LEAKS = [
  'wrong-id',
  'missing-id',
  'wrong-param',
  'wrong-attachment',
  'no-guard',
  'memory',
] as const;

export type Leak = (typeof LEAKS)[number];

/** How long the first service waits for the second on a call that is meant to time out. */
export const SHORT_TIMEOUT_MS = 20;
