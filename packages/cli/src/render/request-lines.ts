import type { Group } from '../find/groups';
import type { Request } from '../find/requests';
import { exceptionAt, gistOf, withoutPackages } from '../story/exceptions';
import { CAUSED_BY } from '../story/headline';
import type { Zone } from '../story/zone';
import type { Screen } from './paint';
import { clip, inert, pad, widthOf, withCommas, wrap } from './text';
import { dateTime, duration } from './words';

/** Columns are as wide as this many requests need. */
const BATCH = 10_000;
const LEAST_SUMMARY = 50;

const toTheSecond = (time: number | undefined, zone: Zone): string =>
  time === undefined ? '-' : dateTime(time, zone).slice(0, 19);

/** One line for each request, with the id first for `cut` and `awk`. A narrow terminal gets two. */
export function* requestLines(
  requests: Iterable<Request>,
  zone: Zone,
  screen: Screen,
): Generator<string> {
  const batch: Request[] = [];
  for (const request of requests) {
    if (batch.push(request) === BATCH) yield* batchLines(batch.splice(0), zone, screen);
  }
  yield* batchLines(batch, zone, screen);
}

function* batchLines(requests: Request[], zone: Zone, screen: Screen): Generator<string> {
  const { paint, columns = Infinity } = screen;
  const widest = (cell: (request: Request) => string, limit: number): number =>
    requests.reduce((most, one) => Math.max(most, Math.min(limit, widthOf(cell(one)))), 0);
  const servicesOf = ({ services }: Request): string => inert(services.join(','));
  const idWidth = widest(({ traceId }) => traceId, 56);
  const left = columns - idWidth - 36;
  const servicesWidth = Math.min(widest(servicesOf, 32), Math.max(8, left));
  const room = left - servicesWidth - 1;

  for (const request of requests) {
    const { traceId, start, durationMs, failed, summary } = request;
    const facts = [
      paint('bold', traceId.padEnd(idWidth)),
      paint('dim', toTheSecond(start, zone).padEnd(19)),
      (durationMs === undefined ? '-' : duration(durationMs)).padStart(8),
      failed ? paint('red', 'ERROR') : '     ',
      paint('cyan', pad(clip(servicesOf(request), servicesWidth), servicesWidth)),
    ].join(' ');
    if (room >= LEAST_SUMMARY) yield `${facts} ${fitted(inert(summary), room)}`;
    else yield* [facts, `  ${fitted(inert(summary), columns - 2)}`];
  }
}

/** Gives up first what says least: packages, the words before the exception, and its type. */
function fitted(summary: string, room: number): string {
  if (widthOf(summary) <= room) return summary;
  const short = withoutPackages(summary);
  if (widthOf(short) <= room) return short;
  const [thrown = '', root] = short.slice(Math.max(0, exceptionAt(short))).split(CAUSED_BY);
  if (root === undefined) return clip(thrown, room);
  const cause = ` ← ${root}`;
  const left = Math.max(Math.floor(room / 3), room - widthOf(cause));
  return clip(clip(widthOf(thrown) > left ? gistOf(thrown) : thrown, left) + cause, room);
}

/** Each group's count and cause, and below them an id to look at, the times and the services. */
export function* groupLines(groups: Group[], zone: Zone, screen: Screen): Generator<string> {
  const { paint, columns = Infinity } = screen;
  const indent = ' '.repeat(withCommas(groups[0]?.count ?? 0).length + 2);
  const room = columns - indent.length;
  for (const [index, group] of groups.entries()) {
    const { cause, count, recovered, traceId, first, last, services } = group;
    const [from, to] = [toTheSecond(first, zone), toTheSecond(last, zone)];
    const isOneDay = from.slice(0, 10) === to.slice(0, 10);
    const times = from === to ? from : `${from} to ${isOneDay ? to.slice(11) : to}`;
    const outcome = recovered ? ` · ${withCommas(recovered)} went on to succeed` : '';
    const where = `${times} · ${inert([...services].join(', '))}${outcome}`;
    const [head = '', ...rest] = wrap(inert(cause), room);
    if (index) yield '';
    yield `${paint('bold', withCommas(count).padStart(indent.length - 2))}  ${head}`;
    yield* rest.map((line) => indent + line);
    yield* wrap(where, room).map((line) => indent + paint('dim', line));
    yield `${indent}${paint('dim', 'latest')} ${traceId}`;
  }
}
