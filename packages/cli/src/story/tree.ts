import {
  calleeOf,
  cover,
  isSilent,
  nameOf,
  newCall,
  overhang,
  pointOf,
  sideOf,
  spanOf,
} from './call';
import type { Call, Span } from './call';
import { graftRoots } from './graft';
import { best, groupBy } from './group-by';
import type { StoryRecord } from './order';
import { MOST_AT_A_PLACE, pairSides } from './pair-sides';

export interface Tree {
  /** Empty where the records show no call. */
  readonly roots: Call[];
  /** Records that belong to no call that is known. */
  readonly unplaced: StoryRecord[];
  /** Lines without a place, put under the only call that their service was serving then. */
  readonly placedByTime: ReadonlySet<StoryRecord>;
  readonly hasRepeatedPlaces: boolean;
}

type Places = Map<string, Call[]>;

/** Times are cut to milliseconds, and a framework may log just after its response. */
const SLACK_MS = 2;

export function buildTree(records: readonly StoryRecord[]): Tree {
  // Services that each begin at 0 say nothing of who called whom.
  if (records.every(({ call, place = '0' }) => !call && place === '0')) {
    return { roots: [], unplaced: [...records], placedByTime: new Set(), hasRepeatedPlaces: false };
  }
  const places: Places = new Map();
  const recorders = new Set(records.flatMap(({ call, service }) => (call ? service : [])));
  for (const [place, group] of groupBy(records, (record) => record.place)) {
    if (place !== undefined) places.set(place, callsAt(place, group, recorders));
  }
  const hasRepeatedPlaces = [...places.values()].some((calls) => calls.length > 1);
  const served = [...places.values()].flat().filter(({ callee }) => callee?.span);
  const servedBy = groupBy(served, ({ callee }) => callee?.record.service);

  const unplaced: StoryRecord[] = [];
  const placedByTime = new Set<StoryRecord>();
  for (const record of records.filter(({ place }) => place === undefined)) {
    const call = onlyCallAround(record, servedBy.get(record.service) ?? []);
    (call?.lines ?? unplaced).push(record);
    if (call) placedByTime.add(record);
  }
  return { roots: graftRoots(link(places)), unplaced, placedByTime, hasRepeatedPlaces };
}

/** @param recorders The services that have call records. */
function callsAt(place: string, records: StoryRecord[], recorders: Set<string>): Call[] {
  const sides = records.flatMap((record) => (record.call ? sideOf(record, record.call) : []));
  const calls = pairSides(place, sides);
  const byService = groupBy(
    records.filter(({ call }) => !call),
    ({ service }) => service,
  );
  for (const [service, lines] of byService) {
    const hosts = hostsFor(service, calls, byService, recorders.has(service));
    if (hosts.length === 0) calls.push({ ...newCall(place), lines });
    for (const line of lines) {
      const fit = ({ callee, caller }: Call): number =>
        -overhang(callee?.span ?? caller?.span, pointOf(line));
      best(hosts.slice(0, MOST_AT_A_PLACE), fit)?.lines.push(line);
    }
  }
  return calls;
}

/** The calls at a place that lines of `service` can belong to. */
function hostsFor(
  service: string,
  calls: Call[],
  speakers: Map<string, unknown>,
  isRecorder: boolean,
): Call[] {
  const choices: ((call: Call) => boolean)[] = [
    ({ callee }) => callee?.record.service === service,
    ({ caller }) => caller?.record.service === service,
    (call) => !!call.caller && calleeOf(call) === undefined,
    // Its call records are in a file of their own, under another name.
    ({ callee, lines }) =>
      !isRecorder && !!callee && !speakers.has(callee.record.service) && lines.length === 0,
  ];
  return choices.map((choice) => calls.filter(choice)).find(({ length }) => length) ?? [];
}

function onlyCallAround(record: StoryRecord, calls: Call[]): Call | undefined {
  if (calls.length > MOST_AT_A_PLACE) return undefined;
  // A line with no time fits any call, and one with whole seconds any call in that second.
  const [from, to] = [record.time ?? -Infinity, record.time ?? Infinity];
  const latest = to + (record.stamp?.wholeSeconds ? 999 : 0);
  const around = calls.filter(
    ({ callee }) =>
      callee?.span && callee.span.start <= latest + SLACK_MS && callee.span.end >= from - SLACK_MS,
  );
  return around.length === 1 ? around[0] : undefined;
}

function link(places: Places): Call[] {
  const roots: Call[] = [];
  addCallersOfRoots(places);
  // A parent that is added here is visited later, as a Map's iterator sees new entries.
  for (const [place, calls] of places) {
    const parentPlace = place.slice(0, Math.max(0, place.lastIndexOf('.')));
    if (parentPlace && !places.has(parentPlace)) places.set(parentPlace, [newCall(parentPlace)]);
    const parents = places.get(parentPlace)?.slice(0, MOST_AT_A_PLACE);
    for (const call of calls) (parents ? parentOf(call, parents).children : roots).push(call);
  }
  for (const call of [...places.values()].flat()) call.children.sort(byPlace);
  return roots.sort(byStart);
}

/** A root that began again at 0 is not the parent of the call that it served. Its caller is. */
function addCallersOfRoots(places: Places): void {
  const roots = places.get('0') ?? [];
  const made = [...places].flatMap(([place, calls]) => (/^0\.\d+$/.test(place) ? calls : []));
  const serving = new Set(roots.map(calleeOf));
  const names = new Set(roots.map(nameOf));
  const isUnserved = (call: Call): boolean =>
    isSilent(call) && !serving.has(call.caller?.record.service) && names.has(nameOf(call));
  if (made.some(isUnserved)) roots.push(newCall('0'));
}

function parentOf(call: Call, candidates: Call[]): Call {
  if (candidates.length === 1) return candidates[0] as Call;
  const caller = call.caller?.record.service;
  const named = candidates.filter((parent) => caller && calleeOf(parent) === caller);
  const unrecorded = candidates.filter((parent) => caller && !calleeOf(parent) && !parent.caller);
  const choices = [named, unrecorded].find(({ length }) => length) ?? candidates;
  const start = spanOf(call)?.start;
  const point = start === undefined ? undefined : { start, end: start };
  call.isParentGuessed = choices.length > 1;
  return best(choices, (parent) => -overhang(ownSpan(parent), point)) as Call;
}

const ownSpan = ({ callee, caller, lines }: Call): Span | undefined =>
  callee?.span ?? caller?.span ?? cover(lines.map(pointOf));

const byStart = (a: Call, b: Call): number => (ownSpan(a)?.start ?? 0) - (ownSpan(b)?.start ?? 0);

const lastStep = ({ place }: Call): number => Number(place.slice(place.lastIndexOf('.') + 1));

/** A caller counts its calls as it makes them, which no clock can get wrong. */
const byPlace = (a: Call, b: Call): number => lastStep(a) - lastStep(b) || byStart(a, b);
