import { Column } from '../keep/column';
import { Visits } from '../keep/visits';
import type { LogRecord } from '../parse/record';
import { isCallers } from '../story/call';

/** How a service shows an id. */
export const SHOWN = {
  inLine: 1,
  /** In a line at place 0: the trace began there. */
  inRootLine: 2,
  inServed: 4,
  inRoot: 8,
  inCall: 16,
  /** In a call that is not the first of its trace. */
  inLaterCall: 32,
  /** In a served request for which it made the id. */
  asNew: 64,
};

/** The place of a call that is made outside any trace. */
export const FIRST_CALL = '0.1';

/** Which services show each id, and how. A visit is one id in one service. */
export class Sightings {
  readonly visits = new Visits();
  private readonly flags = new Column(Uint8Array);
  private readonly rootStarts = new Column(Float64Array);

  add(visit: number, { call, place }: LogRecord): void {
    let flags = SHOWN.inLine | (place === '0' ? SHOWN.inRootLine : 0);
    if (call && isCallers(call)) {
      flags = SHOWN.inCall | (place === FIRST_CALL ? 0 : SHOWN.inLaterCall);
    } else if (call) {
      flags = SHOWN.inServed | (place === '0' ? SHOWN.inRoot : 0) | (call.newId ? SHOWN.asNew : 0);
      if (place === '0' && !this.has(visit, SHOWN.inRoot)) {
        this.rootStarts.set(visit, call.start ?? 0);
      }
    }
    this.flags.set(visit, this.flags.get(visit) | flags);
  }

  /** Any of `flags`. */
  has(visit: number, flags: number): boolean {
    return (this.flags.get(visit) & flags) !== 0;
  }

  /** Of the first call at place 0 that was read. */
  rootStartOf(visit: number): number {
    return this.rootStarts.get(visit);
  }

  /** The request's visits to the other services. */
  beside(request: number, visit: number): number[] {
    return this.visits.of(request).filter((other) => other !== visit);
  }
}
