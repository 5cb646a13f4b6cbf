import { detached } from '../keep/text-column';
import type { CallReport } from '../parse/fields';
import { MINUTE } from '../parse/stamp';
import { best, groupBy } from '../story/group-by';
import { breakOf, CallCounts, type Break, type Calls } from './breaks';
import { SHOWN, type Sightings } from './sightings';

/** The requests of one id that each began a tree in one service. */
interface Roots {
  readonly request: number;
  readonly visit: number;
  readonly service: string;
  readonly call: CallReport;
  count: number;
  first: number;
  last: number;
  isMadeTwice: boolean;
  /** The latest that were counted, to know a record that two files have. */
  readonly ends: Set<number>;
}

/** Fewer can be a client's retries. */
const MANY_REQUESTS = 5;
/** Longer than a caller goes on with one request. */
const UNRELATED_AFTER = 10 * MINUTE;
const MOST_KEPT = 20_000;
const MOST_ENDS = 32;

/**
 * Finds an id that unrelated requests share. A caller that passes on no place also begins several
 * trees with one id, and rightly.
 */
export class SharedIds {
  private readonly roots = new Map<number, Roots>();

  constructor(private readonly sightings: Sightings) {}

  /** Takes a served call at place 0, before `sightings` does. */
  addRoot(service: string, request: number, visit: number, call: CallReport): void {
    if (call.kind === 'task' || !this.sightings.has(visit, SHOWN.inRoot)) return;
    const { start = 0, durationMs = 0 } = call;
    const first = this.sightings.rootStartOf(visit);
    let roots = this.roots.get(visit);
    if (!roots) {
      if (start === first) return;
      if (this.roots.size >= MOST_KEPT) this.makeRoom();
      const kept = { kind: call.kind, name: detached(call.name), place: '0' };
      const counts = { count: 1, first, last: first, isMadeTwice: false, ends: new Set<number>() };
      this.roots.set(visit, (roots = { request, visit, service, call: kept, ...counts }));
    }
    if (start === first || roots.ends.has(start + durationMs)) return;
    if (roots.ends.size < MOST_ENDS) roots.ends.add(start + durationMs);
    roots.count++;
    roots.first = Math.min(roots.first, start);
    roots.last = Math.max(roots.last, start);
    // The first may be read last, so one new id among them proves nothing.
    roots.isMadeTwice ||= !!call.newId && start > first;
  }

  breaks(): Break[] {
    const counts = { sure: new CallCounts(), likely: new CallCounts() };
    for (const all of groupBy(this.roots.values(), ({ request }) => request).values()) {
      const edge = best(all, ({ first, call }) => +(call.kind === 'http-server') * 1e14 - first);
      if (!edge || !(edge.isMadeTwice || (isUnrelated(edge) && !this.hasOneCaller(edge)))) continue;
      const id = this.sightings.visits.ids.at(edge.request);
      counts[edge.isMadeTwice ? 'sure' : 'likely'].add(edge.service, edge.call, id, edge.count);
    }
    const shared = (calls: Calls, more: Partial<Break>): Break => breakOf(calls, 'shared-id', more);
    return [
      ...counts.sure.all.map((calls) => shared(calls, { how: { is: 'made twice' } })),
      ...counts.likely.all.map((calls) => shared(calls, { likely: true })),
    ];
  }

  /** Another service has the id in one request or job, which may have made all these calls. */
  private hasOneCaller({ request, visit }: Roots): boolean {
    const { sightings } = this;
    const mayBeCallee = sightings.has(visit, SHOWN.inCall);
    return sightings.beside(request, visit).some((other) => {
      if (sightings.has(other, SHOWN.inRoot)) return !this.roots.has(other);
      if (sightings.has(other, SHOWN.inServed)) return false;
      return !mayBeCallee || sightings.has(other, SHOWN.inCall | SHOWN.inRootLine);
    });
  }

  private makeRoom(): void {
    const weight = (roots: Roots): number => roots.count + (isUnrelated(roots) ? 1e9 : 0);
    const byWeight = [...this.roots.values()].sort((a, b) => weight(a) - weight(b));
    for (const { visit } of byWeight.slice(0, MOST_KEPT / 2)) this.roots.delete(visit);
  }
}

const isUnrelated = ({ call, count, first, last }: Roots): boolean =>
  last - first > UNRELATED_AFTER || (call.kind === 'http-server' && count >= MANY_REQUESTS);
