import { Column } from '../keep/column';
import { StampColumn } from '../keep/stamp-column';
import { detached, TextColumn } from '../keep/text-column';
import { Visits } from '../keep/visits';
import { MAX_SUMMARY_BYTES } from '../limits';
import { isFailure, serviceOf, type LogRecord, type Origin } from '../parse/record';
import { MINUTE, type Stamp } from '../parse/stamp';
import { align, type Stamped } from '../story/align';
import { isCallers, isSuccess } from '../story/call';
import { best } from '../story/group-by';
import { headline } from '../story/headline';
import { isBareException } from '../story/outcome';
import type { Zone } from '../story/zone';
import { causeAmong, isOnlyRepeated } from './causes';

/** What `find` says of one request. */
export interface Request {
  readonly traceId: string;
  readonly start?: number;
  readonly end?: number;
  readonly durationMs?: number;
  readonly failed: boolean;
  /** Its root call's record says so, whatever errors it had. */
  readonly succeeded: boolean;
  readonly services: string[];
  readonly summary: string;
  /** The service whose error the summary is. */
  readonly failedIn?: string;
}

/** One service's records in one source. */
interface Stop {
  readonly source: string;
  readonly origin: Origin;
  readonly service: string;
}

/** How well an error speaks for its request. */
const ERROR = { handled: 1, status: 2, sent: 3, served: 4, logged: 5 };
/** Which of a service's calls failed. */
const FAILED = { served: 1, sent: 2 };

/** Sums up requests as their records go by, keeping none of the records. */
export class Requests {
  private readonly visits = new Visits();
  private readonly stops: Stop[] = [];
  private readonly stopRows = new Map<string, Map<string, number>>();

  // For each request: its root call, and the summary that serves if it has no error.
  private readonly rootStart = new Column(Float64Array);
  /** One more than the duration, so that 0 is none. */
  private readonly rootLength = new Column(Float64Array);
  private readonly rootSucceeded = new Column(Uint8Array);
  private readonly summary = new TextColumn();
  private readonly rank = new Column(Uint8Array);
  private readonly said = new StampColumn();
  private readonly isMatched = new Column(Uint8Array);

  // For each visit: its first and last time, and its error.
  private readonly first = new StampColumn();
  private readonly last = new StampColumn();
  private readonly error = new TextColumn();
  private readonly errorRank = new Column(Uint8Array);
  private readonly errorSaid = new StampColumn();
  private readonly failedCalls = new Column(Uint8Array);
  /** Its last error of the same rank, which counts if a call began after the first and failed. */
  private readonly laterError = new TextColumn();
  private readonly wentOn = new Column(Uint8Array);
  /** The place and headline of its last exception with no level, until that call ends. */
  private readonly stack = new TextColumn();

  constructor(
    private readonly zone: Zone,
    private readonly note: (text: string) => void,
  ) {}

  /** More came than is kept. */
  get isCut(): boolean {
    return this.visits.isCut || this.isFull;
  }

  get services(): string[] {
    return [...new Set(this.stops.map(({ service }) => service))];
  }

  private get isFull(): boolean {
    const { summary, error, laterError, stack } = this;
    return summary.size + error.size + laterError.size + stack.size > MAX_SUMMARY_BYTES;
  }

  add(id: string, record: LogRecord, matched: boolean): void {
    const request = this.visits.ids.rowOf(id);
    const visit = this.visits.rowOf(request, this.stopOf(record));
    if (!visit) return;
    const { call, stamp } = record;
    if (matched) this.isMatched.set(request, 1);
    if (call?.place === '0' && (call.durationMs ?? -1) + 1 > this.rootLength.get(request)) {
      this.rootLength.set(request, (call.durationMs ?? 0) + 1);
      this.rootStart.set(request, call.start ?? 0);
      this.rootSucceeded.set(request, +(isSuccess(call) && (call.status ?? 0) < 400));
    }
    // A call is logged when it ends.
    const took = Math.floor(call?.durationMs ?? record.served?.durationMs ?? 0);
    const began = stamp && earlier(stamp, took);
    if (stamp && began) {
      const [first, last] = [this.first.get(visit), this.last.get(visit)];
      if (!first || isBefore(began, first)) this.first.set(visit, began);
      if (!last || !isBefore(stamp, last)) this.last.set(visit, stamp);
    }
    if (this.isFull) return;
    if (!call && isBareException(record)) {
      this.stack.set(visit, `${record.place ?? ''}\n${headline(record)}`);
    }
    const thrown = call && !isCallers(call) ? this.takeStack(visit, call.place) : undefined;
    if (isFailure(record)) return this.addError(visit, record, began, thrown);
    if (call && !isCallers(call) && isSuccess(call)) this.addSuccess(visit, began, stamp);
    this.addSummary(request, record, 1 + 2 * +matched + +(call?.place === '0'));
  }

  /**
   * The rows of the requests that match and pass, earliest first.
   * @param slowerThan Saves summing up those whose root call was no slower.
   */
  select(passes: (request: Request) => boolean, slowerThan = -1): number[] {
    const rows: number[] = [];
    const starts = new Column(Float64Array);
    for (let row = 1; row <= this.visits.ids.count; row++) {
      const isQuick = this.rootLength.get(row) > 0 && this.rootLength.get(row) <= slowerThan;
      const request = this.isMatched.get(row) && !isQuick ? this.at(row) : undefined;
      if (!request || !passes(request)) continue;
      rows.push(row);
      starts.set(row, request.start ?? 0);
    }
    return rows.sort((a, b) => starts.get(a) - starts.get(b));
  }

  at(row: number): Request {
    const marked = this.visits.of(row).map((visit) => {
      const { source, origin, service } = this.stops[this.visits.stopOf(visit)] as Stop;
      const mark = (stamps: StampColumn): Stamped => {
        return { source, origin, service, stamp: stamps.get(visit) };
      };
      const [first, last, said] = [mark(this.first), mark(this.last), mark(this.errorSaid)];
      return { visit, service, first, last, said, rank: this.errorRank.get(visit) };
    });
    // Which source spoke first is known only once their zones are.
    const timeOf = this.clockOf(marked.flatMap(({ first, last, said }) => [first, last, said]));
    const first = best(marked, (mark) => -(timeOf(mark.first) ?? Infinity))?.first;
    const last = best(marked, (mark) => timeOf(mark.last) ?? -Infinity)?.last;
    const [begin, end] = [first && timeOf(first), last && timeOf(last)];
    const orEnd = (mark: Stamped): number => timeOf(mark) ?? end ?? 0;
    marked.sort((a, b) => orEnd(a.first) - orEnd(b.first));
    const failed = causeAmong(
      marked
        .filter(({ rank }) => rank)
        .map(({ visit, service, rank, said, first, last }) => ({
          service,
          span: { start: orEnd(first), end: orEnd(last) },
          error: this.error.get(visit),
          laterError: this.wentOn.get(visit) ? this.laterError.get(visit) : '',
          // Between services, the earlier of two calls' errors is the deeper.
          weight: (rank === ERROR.sent ? ERROR.served : rank) * 1e14 - orEnd(said),
          isLogged: rank === ERROR.logged,
          servedFailed: this.hasFailed(visit, FAILED.served),
          sentFailed: this.hasFailed(visit, FAILED.sent),
        })),
    );
    const rootLength = this.rootLength.get(row);
    const span = begin === undefined || end === undefined ? undefined : end - begin;
    return {
      traceId: this.visits.ids.at(row),
      start: this.rootStart.get(row) || begin,
      end,
      durationMs: rootLength ? Math.round((rootLength - 1) * 1000) / 1000 : span,
      failed: !!failed,
      succeeded: !!this.rootSucceeded.get(row),
      services: [...new Set(marked.map(({ service }) => service))],
      summary: failed?.error ?? this.summary.get(row),
      failedIn: failed?.service,
    };
  }

  private clockOf(marks: Stamped[]): (mark: Stamped) => number | undefined {
    if (marks.every(({ stamp }) => !stamp || stamp.kind === 'instant')) {
      return ({ stamp }) => stamp?.ms;
    }
    const { times, notes } = align(marks, this.zone);
    notes.forEach(this.note);
    return (mark) => times.get(mark);
  }

  private takeStack(visit: number, place: string | undefined): string | undefined {
    const [loggedAt, error] = this.stack.get(visit).split('\n');
    if (!error || (loggedAt && loggedAt !== place)) return undefined;
    this.stack.set(visit, '');
    return error;
  }

  /** @param thrown What the call logged with no level, which says more than a status. */
  private addError(visit: number, record: LogRecord, began?: Stamp, thrown?: string): void {
    const { call, stamp } = record;
    const isBare = /^HTTP \d+$/.test(call?.error ?? '');
    const side = call && isCallers(call) ? 'sent' : 'served';
    const logged = isBare ? thrown : undefined;
    const rank = call && !logged ? ERROR[isBare ? 'status' : side] : ERROR.logged;
    const [known, said] = [this.errorRank.get(visit), this.errorSaid.get(visit)];
    const isServedAgain = !!call && side === 'served' && this.hasFailed(visit, FAILED.served);
    if (call) this.addFailedCall(visit, side, call.error ?? '', began);
    if (rank < known) {
      // What an earlier call logged is not this one's cause.
      if (isServedAgain && this.wentOn.get(visit) && !this.laterError.get(visit)) {
        this.laterError.set(visit, headline(record));
      }
      return;
    }
    if (rank === known && !(stamp && said && isBefore(stamp, said))) {
      if (this.failedCalls.get(visit)) this.laterError.set(visit, logged ?? headline(record));
      return;
    }
    this.wentOn.set(visit, 0);
    if (this.laterError.get(visit)) this.laterError.set(visit, '');
    this.errorRank.set(visit, rank);
    this.error.set(visit, logged ?? headline(record));
    if (stamp) this.errorSaid.set(visit, stamp);
  }

  private addFailedCall(
    visit: number,
    side: keyof typeof FAILED,
    error: string,
    began: Stamp | undefined,
  ): void {
    const said = this.errorSaid.get(visit);
    // The first call that it served is the one that the error was in.
    const isAnother = side === 'sent' || this.hasFailed(visit, FAILED.served);
    if (isAnother && said && began?.kind === said.kind && !isBefore(began, said)) {
      this.wentOn.set(visit, 1);
    } else if (
      side === 'served' &&
      this.wentOn.get(visit) &&
      isOnlyRepeated([error], this.error.get(visit), this.laterError.get(visit))
    ) {
      this.wentOn.set(visit, 0);
    }
    this.failedCalls.set(visit, this.failedCalls.get(visit) | FAILED[side]);
  }

  private hasFailed(visit: number, side: number): boolean {
    return (this.failedCalls.get(visit) & side) !== 0;
  }

  /** An error within a call that went on to succeed gives way to any other. */
  private addSuccess(visit: number, began: Stamp | undefined, ended: Stamp | undefined): void {
    const said = this.errorSaid.get(visit);
    if (!said || !began || !ended || this.hasFailed(visit, FAILED.served)) return;
    if (isBefore(said, earlier(began, 1)) || isBefore(ended, said)) return;
    this.errorRank.set(visit, ERROR.handled);
  }

  private addSummary(request: number, record: LogRecord, rank: number): void {
    const { stamp } = record;
    const known = this.rank.get(request);
    if (rank < known) return;
    if (rank === known) {
      const said = this.said.get(request);
      if (!stamp || !said || !isBeforeInAnyZone(stamp, said)) return;
    }
    this.rank.set(request, rank);
    this.summary.set(request, headline(record));
    if (stamp) this.said.set(request, stamp);
  }

  private stopOf(record: LogRecord): number {
    const { source, origin } = record;
    const service = serviceOf(record);
    let ofSource = this.stopRows.get(source);
    if (!ofSource) this.stopRows.set(detached(source), (ofSource = new Map<string, number>()));
    let row = ofSource.get(service);
    if (row === undefined) {
      const stop = { source: detached(source), origin, service: detached(service) };
      ofSource.set(stop.service, (row = this.stops.push(stop) - 1));
    }
    return row;
  }
}

function earlier(stamp: Stamp, by: number): Stamp {
  const { kind, ms, wholeSeconds, likelyOffset, swappedMs } = stamp;
  // Spreading stamps of many shapes took a twentieth of the whole run.
  return { kind, ms: ms - by, wholeSeconds, likelyOffset, swappedMs: swappedMs && swappedMs - by };
}

/** Stamps of different kinds cannot be compared, and then the file's order decides. */
const isBefore = (a: Stamp, b: Stamp): boolean =>
  a.kind === b.kind && a.ms < b.ms && (a.kind !== 'dateless' || b.ms - a.ms < 43_200_000);

const QUARTER = 15 * MINUTE;

/** Zones differ by whole quarters of an hour, so what is left over is the true distance, if small. */
function isBeforeInAnyZone(a: Stamp, b: Stamp): boolean {
  const apart = a.ms - b.ms;
  const rest = apart - Math.round(apart / QUARTER) * QUARTER;
  const isSure = a.kind === 'instant' && b.kind === 'instant';
  return isSure || Math.abs(rest) > 2 * MINUTE ? isBefore(a, b) : rest < 0;
}
