import { Fleet } from '../check/fleet';
import { leadingStampOf, toRecord, type LogRecord } from '../parse/record';
import { findingLines, notesOn } from '../render/findings';
import { findingsJson } from '../render/json';
import { instantOf, middleOf } from '../story/reading';
import type { Check } from './arguments';
import { EXIT, print, screenOf, type Host } from './host';
import { ownIdReader } from './own-id';
import { isBounded, isFarOutside, periodWords } from './period';
import { openSearch } from './search';

const CHECKED = { whole: 0, broken: 1 };

export async function check(options: Check, host: Host): Promise<number> {
  const search = openSearch(options, host);
  const { reporter } = search;
  const fleet = new Fleet();
  const idOf = ownIdReader(options.key);
  const period = { since: options.since, until: options.until };
  const skipsByTime = isBounded(period);
  await search.read({ kind: 'all', ...period }, (entry, origin) => {
    if (skipsByTime && isFarOutside(leadingStampOf(entry), period)) return;
    const record = toRecord(entry, origin);
    if (!skipsByTime || isWithin(record, options)) fleet.add(record, idOf(record));
  });

  const findings = fleet.findings();
  const isEmpty = findings.services.length === 0;
  // A pipeline must not pass for want of logs.
  if (isEmpty) search.foundNothing(`no record${periodWords(period)}`);
  else if (options.json) notesOn(findings).forEach((note) => reporter.say(note));
  else await print(host.stdout, findingLines(findings, screenOf(host)));
  if (options.json) await print(host.stdout, [findingsJson(findings)]);
  if (reporter.hasFailed || isEmpty) return EXIT.error;
  return findings.breaks.length ? CHECKED.broken : CHECKED.whole;
}

/** A record with no time counts. */
function isWithin({ stamp, origin, call }: LogRecord, { since, until, zone }: Check): boolean {
  if (!stamp) return true;
  let time = call?.start === undefined ? stamp.ms : call.start + (call.durationMs ?? 0);
  if (call?.start === undefined && stamp.kind !== 'instant') {
    time = instantOf(stamp, { zone, near: middleOf(origin, zone), isSwapped: false });
  }
  return time >= (since ?? -Infinity) && time <= (until ?? Infinity);
}
