import { isCallers, likeName } from '../story/call';
import { best, groupBy } from '../story/group-by';
import { addressOf, breakOf, callerOf, type Break, type Calls } from './breaks';
import { holds, Hosts, keyOf, MOST_GUESTS, MOST_NAMES } from './hosts';
import type { Sample, Timed } from './sample';
import type { Service } from './service';

/** The share of arrivals that a caller must account for. */
const MOST = 0.8;
/** A caller that records no calls is known by a line at most this long before each arrival. */
const QUIET_MS = 500;
/** One that has a line this near to other times too logs whether it calls or not. */
const BUSY_MS = 100;
const OTHER_TIMES = [-2345, 2345];
/** Fewer pair off by chance. */
const LEAST_PAIRS = { task: 2, 'http-server': 3 };
/** A monitor asks all services at once. */
const PROBE = /\/(?:health|live|ready|readiness|ping|status|metrics|actuator)[\w-]*(?:\/|$)/i;
const LOOPBACK = /^\[?(?:::1\b|(?:::ffff:)?127\.)/;

export interface Evidence {
  readonly sample: Sample;
  readonly hosts: Hosts;
  readonly services: ReadonlyMap<string, Service>;
}

/** The breaks behind what arrived with no id. The record is the callee's, but the fault is not. */
export function arrivalBreaks(arrivals: readonly Calls[], evidence: Evidence): Break[] {
  const { sample } = evidence;
  const sampled = groupBy(
    sample.calls.filter(({ newId, start }) => newId && sample.covers(start)),
    keyOf,
  );
  // A Dubbo request always has a caller, and comes first.
  const weight = ({ kind, count }: Calls): number => count + (kind === 'provider' ? 1e12 : 0);
  const ranked = arrivals
    .toSorted((a, b) => weight(b) - weight(a))
    .map((calls, index) => {
      const key = keyOf({ ...calls, name: likeName(calls) });
      const guests = (index < MOST_NAMES && sampled.get(key)) || [];
      const found = (calls.kind === 'provider' ? dubboBreak : handOverBreak)(
        calls,
        guests,
        evidence,
      );
      return { calls, guests, found };
    });

  // A job's calls lie within no request, but come over the connection that the requests' calls do.
  const callers = new Map<string, string>();
  for (const { guests, found } of ranked) {
    if (found?.how?.is !== 'unsent' || found.callKind !== 'provider') continue;
    for (const guest of guests) if (guest.peer) callers.set(connectionOf(guest), found.service);
  }
  return ranked.flatMap(({ calls, guests, found }) => {
    if (found?.how?.is !== 'unknown caller') return found ?? [];
    const [service] = usual(guests, (guest) => [callers.get(connectionOf(guest)) ?? '']);
    return service ? unsentBy(service, calls) : found;
  });
}

const connectionOf = ({ service, peer }: Timed): string => `${service}\n${peer}`;

const unsentBy = (service: string, calls: Calls): Break =>
  breakOf(calls, 'no-id', { service, likely: true, how: { is: 'unsent' } });

function dubboBreak(calls: Calls, all: Timed[], evidence: Evidence): Break {
  const guests = all.slice(0, MOST_GUESTS);
  const [caller] = usual(guests, (guest) => sendersOf(guest, evidence));
  if (caller) return breakOf(calls, 'no-id', { likely: true, how: { is: 'not taken', caller } });

  const suspects = suspectsFor(calls.service, guests, evidence);
  const [only] = suspects.length === 1 ? suspects.map((name) => evidence.services.get(name)) : [];
  // To be at work says little of a service whose client is traced, or which logs all the time.
  const service =
    only && !only.recordsDubboCalls && (only.recordsServed || !logsAllTheTime(only, guests))
      ? only.name
      : evidence.hosts.partnerOf(all, (host) => suspects.includes(host.service));
  if (service) return unsentBy(service, calls);
  const how = { is: 'unknown caller', from: addressOf(calls.peer), suspects } as const;
  return breakOf(calls, 'no-id', { service: callerOf(calls.service), how });
}

const logsAllTheTime = (service: Service, guests: Timed[]): boolean =>
  OTHER_TIMES.every((shift) => {
    const near = guests.filter(
      ({ start }) => service.quietBefore(start + shift, BUSY_MS) < BUSY_MS,
    );
    return near.length >= MOST * guests.length;
  });

/** Services that recorded this very call, under an id that the callee never had. */
function sendersOf(guest: Timed, { sample, hosts }: Evidence): Set<string> {
  const senders = sample.calls.filter(
    (call) =>
      call.kind === 'consumer' &&
      holds(call, guest) &&
      call.name === guest.name &&
      !hosts.traceOf(call).some((other) => !isCallers(other) && other.name === guest.name),
  );
  return new Set(senders.map(({ service }) => service));
}

/** The services that were at work whenever a request arrived. */
function suspectsFor(callee: string, guests: Timed[], { hosts, services }: Evidence): string[] {
  const behind = new Set(guests.flatMap((guest) => hosts.traceOf(guest).map((it) => it.service)));
  const around = usual(guests, (guest) => hosts.servicesAround(guest));
  const serving = around.filter((service) => !behind.has(service));
  if (serving.length) return serving;

  const quiet = (service: Service): number[] =>
    guests.map(({ start }) => service.quietBefore(start, QUIET_MS));
  const logging = [...services.values()]
    .filter(({ name, recordsServed }) => !recordsServed && name !== callee && !behind.has(name))
    .map((service) => ({ name: service.name, times: quiet(service) }))
    .filter(({ times }) => times.filter((ms) => ms < QUIET_MS).length > MOST * times.length)
    .map(({ name, times }) => ({ name, ms: times.reduce((sum, ms) => sum + ms, 0) }));
  const nearest = best(logging, ({ ms }) => -ms)?.ms;
  return logging.filter(({ ms }) => ms === nearest).map(({ name }) => name);
}

/** The services that `servicesOf` gives for most of `guests`. */
function usual(guests: Timed[], servicesOf: (guest: Timed) => Iterable<string>): string[] {
  const named = groupBy(
    guests.flatMap((guest) => [...servicesOf(guest)]),
    (service) => service,
  );
  return [...named].flatMap(([name, { length }]) => (length >= MOST * guests.length ? name : []));
}

/** An edge or a scheduled job rightly makes its id. Work that each request hands over does not. */
function handOverBreak(calls: Calls, guests: Timed[], evidence: Evidence): Break | undefined {
  const { hosts, services } = evidence;
  const isTask = calls.kind === 'task';
  if (guests.length < LEAST_PAIRS[isTask ? 'task' : 'http-server']) return undefined;
  if (!isTask && PROBE.test(calls.name)) return undefined;
  // A page asks several services at once, from one address or through one proxy.
  const clients = new Set(guests.map(({ peer }) => addressOf(peer)));
  const isBeside = ({ peer }: Timed): boolean =>
    !!peer && !LOOPBACK.test(peer) && clients.has(addressOf(peer));
  // A worker thread may log under a name of its own.
  const sources = [...(services.get(calls.service)?.sources ?? [])];
  const neighbours = new Set(
    [...services.values()].flatMap((other) =>
      sources.some((source) => other.sources.has(source)) ? other.name : [],
    ),
  );
  const service = hosts.partnerOf(guests, (host) =>
    isTask
      ? neighbours.has(host.service) && host.kind !== 'task'
      : !isBeside(host) && hosts.traceOf(host).every((call) => call.service !== calls.service),
  );
  return service === undefined ? undefined : unsentBy(service, calls);
}
