import { isCallers, type Span } from '../story/call';
import { best, groupBy } from '../story/group-by';
import type { Sample, Timed } from './sample';

/** Starts are cut to milliseconds, and clocks differ a little. */
const SLACK_MS = 2;
/** Calls of one name that are looked at. */
export const MOST_GUESTS = 50;
/** Names of calls that are looked at, as each is compared with the whole sample. */
export const MOST_NAMES = 200;
/** Calls of one id that are compared with each other, served ones first. */
const MOST_OF_A_TRACE = 200;
const NEARLY_ALL = 0.9;

export const holds = (outer: Span, inner: Span): boolean =>
  outer.start - SLACK_MS <= inner.start && outer.end + SLACK_MS >= inner.end;

/**
 * Tells from time alone whose work a call was, where its id does not. A host of a call is a served
 * request of another id that lasted all through it, and was not waiting for a call of its own.
 */
export class Hosts {
  private readonly served: Timed[];
  private readonly byRequest: Map<number, Timed[]>;
  private readonly byName: Timed[][];

  constructor(private readonly sample: Sample) {
    this.served = sample.calls.filter((call) => !isCallers(call)).sort((a, b) => a.start - b.start);
    this.byRequest = groupBy(sample.calls, ({ request }) => request);
    for (const calls of this.byRequest.values()) {
      if (calls.length <= MOST_OF_A_TRACE) continue;
      calls.sort((a, b) => +isCallers(a) - +isCallers(b)).length = MOST_OF_A_TRACE;
    }
    this.byName = [...groupBy(this.served, keyOf).values()];
  }

  /** The sampled calls that have the id of `call`. */
  traceOf(call: Timed): Timed[] {
    return this.byRequest.get(call.request) ?? [];
  }

  /** The services that have a host of `guest`. */
  servicesAround(guest: Timed): Set<string> {
    const hosts = this.served.filter((host) => this.isHost(host, guest));
    return new Set(hosts.map(({ service }) => service));
  }

  /**
   * The service in which nearly every request of one name is the host of just one of `guests`.
   * On a busy service anything lies within some request, but chance does not pair them off.
   */
  partnerOf(guests: Timed[], mayHost: (host: Timed) => boolean): string | undefined {
    const own = new Set(guests.map(({ request }) => request));
    const asked = guests.toSorted((a, b) => a.end - b.end).slice(0, MOST_GUESTS);
    const isAlike = (count: number): boolean =>
      Math.min(count, guests.length) >= NEARLY_ALL * Math.max(count, guests.length);
    const partners = this.byName.flatMap((all) => {
      if (all.length < NEARLY_ALL * guests.length) return [];
      const hosts = all.filter(
        (host) => !own.has(host.request) && this.sample.covers(host.start) && mayHost(host),
      );
      if (!isAlike(hosts.length)) return [];
      const free = new Set(hosts);
      for (const guest of asked) {
        const around = hosts.filter((host) => free.has(host) && this.isHost(host, guest));
        free.delete(best(around, ({ end }) => -end) as Timed);
      }
      return hosts.length - free.size >= NEARLY_ALL * asked.length ? [hosts[0]?.service] : [];
    });
    return new Set(partners).size === 1 ? partners[0] : undefined;
  }

  private isHost(host: Timed, guest: Timed): boolean {
    if (host.request === guest.request || !holds(host, guest)) return false;
    const middle = (guest.start + guest.end) / 2;
    // A task is recorded only where it runs, which may be under another name.
    const waitsFor = (call: Timed): boolean =>
      call !== host &&
      (isCallers(call) ? call.service === host.service : call.kind === 'task') &&
      call.start >= host.start &&
      call.start <= middle &&
      call.end + 1 >= middle;
    return !this.traceOf(host).some(waitsFor);
  }
}

export const keyOf = ({ service, kind, name }: Pick<Timed, 'service' | 'kind' | 'name'>): string =>
  `${service}\n${kind}\n${name}`;
