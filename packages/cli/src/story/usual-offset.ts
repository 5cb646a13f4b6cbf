import type { LogRecord, Origin } from '../parse/record';
import { DAY, HOUR, MINUTE, type Stamp } from '../parse/stamp';

interface Stamped {
  readonly source: string;
  readonly origin: Origin;
  readonly stamp?: Stamp;
}

/** For each distance between two sources' clocks, how many requests show it. */
type Votes = Map<number, number>;

const QUARTER = 15 * MINUTE;
const FITS = 2 * MINUTE;
const known = new WeakMap<Origin, WeakMap<Origin, Map<string, Votes>>>();

/** A distance between clocks, which is all that counts where one of them has no date. */
const withinDay = (ms: number): number => (((ms % DAY) + DAY + 10 * HOUR) % DAY) - 10 * HOUR;

/**
 * The offset of a source's zone, as the other requests show it that it shares with sources whose
 * times are known. One request cannot tell a zone from a callee that really was an hour late.
 * @param own What this request alone suggests. It may be among the sources' samples too.
 */
export function usualOffset(
  item: Stamped,
  times: ReadonlyMap<Stamped, number>,
  own: number | undefined,
): number | undefined {
  const votes: Votes = new Map();
  const seen = new Set<string>();
  for (const [other, time] of times) {
    if (!other.stamp || other.source === item.source || seen.has(other.source)) continue;
    seen.add(other.source);
    for (const [apart, count] of votesBetween(item, other)) {
      const offset = withinDay(other.stamp.ms - time + apart);
      const isOwn = own !== undefined && offset === withinDay(own);
      votes.set(offset, (votes.get(offset) ?? 0) + count - Number(isOwn));
    }
  }
  const [offset, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  return count > (own === undefined ? 0 : (votes.get(withinDay(own)) ?? 0)) ? offset : undefined;
}

function votesBetween(a: Stamped, b: Stamped): Votes {
  const ofA = known.get(a.origin) ?? new WeakMap<Origin, Map<string, Votes>>();
  const ofBoth = ofA.get(b.origin) ?? new Map<string, Votes>();
  known.set(a.origin, ofA.set(b.origin, ofBoth));
  const key = `${a.source}\n${b.source}`;
  let votes = ofBoth.get(key);
  if (votes) return votes;
  ofBoth.set(key, (votes = new Map()));
  const theirs = timesById(b);
  for (const [id, time] of timesById(a)) {
    const apart = withinDay(time - (theirs.get(id) ?? NaN));
    const quarters = Math.round(apart / QUARTER) * QUARTER;
    if (Math.abs(apart - quarters) < FITS) votes.set(quarters, (votes.get(quarters) ?? 0) + 1);
  }
  return votes;
}

function timesById({ origin, source, stamp }: Stamped): Map<string, number> {
  const isAlike = (record: LogRecord): boolean =>
    record.source === source && record.stamp?.kind === stamp?.kind;
  const times = new Map<string, number>();
  for (const record of origin.sample?.().filter(isAlike) ?? []) {
    const id = record.ids[0] ?? record.likelyId;
    if (id && record.stamp && !times.has(id)) times.set(id, record.stamp.ms);
  }
  return times;
}
