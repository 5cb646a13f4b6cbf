import { isCallers, likeName } from '../story/call';
import { best, groupBy } from '../story/group-by';
import { breakOf, type Break, type Calls } from './breaks';
import { holds, Hosts, keyOf, MOST_GUESTS } from './hosts';
import type { Sample, Timed } from './sample';
import type { Service } from './service';

/** The share of arrivals that a caller must account for. */
const MOST = 0.8;
/** A caller that records no calls is known by a line at most this long before each arrival. */
const QUIET_MS = 500;
/** Fewer pair off by chance. */
const LEAST_PAIRS = { task: 2, 'http-server': 3 };
/** Each name is compared with the whole sample. */
const MOST_NAMES = 200;

interface Evidence {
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
  return arrivals
    .toSorted((a, b) => weight(b) - weight(a))
    .flatMap((calls, index) => {
      const key = keyOf({ ...calls, name: likeName(calls) });
      const guests = (index < MOST_NAMES && sampled.get(key)) || [];
      return calls.kind === 'provider'
        ? dubboBreak(calls, guests, evidence)
        : (handOverBreak(calls, guests, evidence) ?? []);
    });
}

function dubboBreak(calls: Calls, all: Timed[], evidence: Evidence): Break {
  const guests = all.slice(0, MOST_GUESTS);
  const [caller] = usual(guests, (guest) => sendersOf(guest, evidence));
  if (caller) return breakOf(calls, 'no-id', { likely: true, how: { is: 'not taken', caller } });

  const suspects = suspectsFor(calls.service, guests, evidence);
  const service =
    suspects.length > 1
      ? evidence.hosts.partnerOf(all, (host) => suspects.includes(host.service))
      : suspects[0];
  if (service) return breakOf(calls, 'no-id', { service, likely: true, how: { is: 'unsent' } });
  const peer = calls.peer?.replace(/:\d+$/, '');
  return breakOf(calls, 'no-id', { how: { is: 'unknown caller', peer, suspects } });
}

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
function usual(guests: Timed[], servicesOf: (guest: Timed) => Set<string>): string[] {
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
      : hosts.traceOf(host).every((call) => call.service !== calls.service),
  );
  if (service === undefined) return undefined;
  return breakOf(calls, 'no-id', { service, likely: true, how: { is: 'unsent' } });
}
