import { DAY, type Stamp } from '../parse/stamp';

/** `--since` and `--until`, in epoch milliseconds. */
export interface Period {
  readonly since?: number;
  readonly until?: number;
}

export const isBounded = ({ since, until }: Period): boolean =>
  since !== undefined || until !== undefined;

/** Whatever its zone turns out to be. */
export function isFarOutside(
  stamp: Stamp | undefined,
  { since = -Infinity, until = Infinity }: Period,
): boolean {
  if (stamp?.kind !== 'instant' && stamp?.kind !== 'zoneless') return false;
  const { ms, swappedMs = ms } = stamp;
  return Math.max(ms, swappedMs) < since - DAY || Math.min(ms, swappedMs) > until + DAY;
}

export const periodWords = ({ since, until }: Period): string =>
  (since === undefined ? '' : `, since ${new Date(since).toISOString()}`) +
  (until === undefined ? '' : `, until ${new Date(until).toISOString()}`);
