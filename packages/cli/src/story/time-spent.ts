import { durationOf, isSilent, likenessOf, measuredSpanOf, ownSpanOf, spanOf } from './call';
import type { Call, Span } from './call';
import { best, groupBy } from './group-by';
import type { StoryRecord } from './order';

/** The largest share of a request's time. */
export type TimeSpent =
  | Share
  | {
      /** In many calls of one method together, of which `call` is the longest. */
      readonly where: 'like calls';
      readonly call: Call;
      readonly count: number;
      readonly ms: number;
    }
  | {
      readonly where: 'gap';
      readonly after: StoryRecord;
      readonly before: StoryRecord;
      readonly ms: number;
    };

interface Share {
  /** In the callee itself; the same, but told only by its lines; past the caller; or between the sides. */
  readonly where: 'callee' | 'lines' | 'unseen' | 'between';
  readonly call: Call;
  readonly ms: number;
}

/** Like calls are told as one if it has this much of their time. */
const DOMINANT = 0.8;

export function findTimeSpent(roots: Call[], records: StoryRecord[]): TimeSpent | undefined {
  const shares = roots.flatMap((root) => sharesOf(root, Infinity, 1));
  const totals = [...groupBy(shares, ({ call }) => likenessOf(call)).values()].map(totalOf);
  const most = best(totals, ({ ms }) => ms);
  return most?.ms ? most : longestGap(records);
}

const sum = (shares: { ms: number }[]): number => shares.reduce((all, { ms }) => all + ms, 0);

function totalOf(shares: Share[]): TimeSpent {
  const calls = [...groupBy(shares, ({ call }) => call).values()];
  const longest = best(calls, sum) as Share[];
  const largest = best(longest, ({ ms }) => ms) as Share;
  const ms = sum(shares);
  if (sum(longest) >= DOMINANT * ms) return largest;
  return { where: 'like calls', call: largest.call, count: calls.length, ms };
}

/**
 * @param awaited What a call takes beyond this, as after a timeout, held up nobody.
 * @param weight Below 1 where like calls ran side by side, so that their time counts once.
 */
function sharesOf(call: Call, awaited: number, weight: number): Share[] {
  const most = Math.min(awaited, durationOf(call) ?? Infinity);
  const below = [...groupBy(call.children, likenessOf).values()].flatMap((like) => {
    const spans = like.flatMap((child) => spanOf(child) ?? []);
    const length = spans.reduce((all, { start, end }) => all + end - start, 0);
    const part = length > 0 ? coveredBy(spans) / length : 1;
    return like.flatMap((child) =>
      sharesOf(child, Math.min(most, timeLeftFor(child, call)), weight * part),
    );
  });
  const share = (where: Share['where'], ms: number): Share => {
    return { where, call, ms: weight * Math.max(0, Math.min(most, ms)) };
  };
  const self = selfTimeOf(call);
  if (self === undefined) {
    const span = ownSpanOf(call);
    return span ? [share('lines', span.end - span.start - childTimeOf(call)), ...below] : below;
  }
  const between = (durationOf(call) ?? 0) - (call.callee?.report.durationMs ?? Infinity);
  const where = isSilent(call) || !call.callee ? 'unseen' : 'callee';
  return [share(where, self), share('between', between), ...below];
}

/** A child timed by its caller is on the same clock, and may outlive the call. */
const isOnParentsClock = ({ caller, callee }: Call): boolean =>
  !!caller || callee?.report.kind === 'task';

function timeLeftFor(child: Call, parent: Call): number {
  const [start, end] = [measuredSpanOf(child)?.start, parent.callee?.span?.end];
  if (!isOnParentsClock(child) || start === undefined || end === undefined) return Infinity;
  // Starts are cut to milliseconds.
  return Math.max(0, end + 1 - start);
}

/** The call's time less that of its own calls, of which parallel ones count once. */
export function selfTimeOf(call: Call): number | undefined {
  const side = call.callee?.report.durationMs === undefined ? call.caller : call.callee;
  const total = side?.report.durationMs;
  return total === undefined ? undefined : Math.max(0, total - childTimeOf(call));
}

function childTimeOf(call: Call): number {
  const spans = call.children.flatMap((child): Span | never[] => {
    const span = spanOf(child);
    const limit = (isOnParentsClock(child) && call.callee?.span?.end) || Infinity;
    return span ? { start: span.start, end: Math.min(span.end, limit) } : [];
  });
  return coveredBy(spans);
}

/** The time during which any of `spans` ran. */
export function coveredBy(spans: Span[]): number {
  let [covered, reached] = [0, -Infinity];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return covered;
}

function longestGap(records: StoryRecord[]): TimeSpent | undefined {
  const timed = records.filter(({ time }) => time !== undefined);
  const gaps = timed.slice(1).map((before, index): TimeSpent => {
    const after = timed[index] as StoryRecord;
    return { where: 'gap', after, before, ms: (before.time ?? 0) - (after.time ?? 0) };
  });
  const longest = best(gaps, ({ ms }) => ms);
  return timed.length > 2 && longest?.ms ? longest : undefined;
}
