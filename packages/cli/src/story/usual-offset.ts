import type { LogRecord, Origin } from '../parse/record';
import { DAY, HOUR, MINUTE, type Stamp } from '../parse/stamp';

interface Stamped {
  readonly source: string;
  readonly origin: Origin;
  readonly stamp?: Stamp;
}

/** For each distance between two sources' clocks, how many requests show it. */
type Votes = Map<number, number>;

type Times = Map<string, number>;

const LOOKED_UP = 8;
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
  const [ours, theirs] = sharedTimes(a, b);
  for (const [id, time] of ours) {
    const apart = withinDay(time - (theirs.get(id) ?? NaN));
    const quarters = Math.round(apart / QUARTER) * QUARTER;
    if (Math.abs(apart - quarters) < FITS) votes.set(quarters, (votes.get(quarters) ?? 0) + 1);
  }
  return votes;
}

/** Files that were rotated at other times share no request at their ends, so some are looked up. */
function sharedTimes(a: Stamped, b: Stamped): [Times, Times] {
  const ours = timesById(a, a.origin.sample?.());
  const theirs = timesById(b, b.origin.sample?.());
  if ([...ours.keys()].some((id) => theirs.has(id))) return [ours, theirs];
  const lookUp = (where: Stamped, times: Times): Times => {
    const step = Math.ceil(times.size / LOOKED_UP);
    const ids = [...times.keys()].filter((_, at) => at % step === 0);
    return timesById(where, where.origin.lookUp?.(ids));
  };
  const found = lookUp(b, ours);
  return found.size ? [ours, found] : [lookUp(a, theirs), theirs];
}

function timesById({ source, stamp }: Stamped, records: readonly LogRecord[] = []): Times {
  const isAlike = (record: LogRecord): boolean =>
    record.source === source && record.stamp?.kind === stamp?.kind;
  const times = new Map<string, number>();
  for (const record of records.filter(isAlike)) {
    const id = record.ids[0] ?? record.likelyId;
    if (id && record.stamp && !times.has(id)) times.set(id, record.stamp.ms);
  }
  return times;
}
