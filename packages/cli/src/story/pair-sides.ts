import type { CallReport } from '../parse/fields';
import { isCallers, newCall, type Call, type Side } from './call';
import { groupBy } from './group-by';

/** Past this, a place is shared by too many calls to compare each with each. */
export const MOST_AT_A_PLACE = 200;
/** The two sides read their clocks at slightly different moments. */
const SLACK_MS = 5;

/**
 * Makes calls of the sides that have one place. There can be many: a retry repeats a place, and a
 * hop that does not count passes its own to every callee.
 */
export function pairSides(place: string, all: Side[]): Call[] {
  const named = [...groupBy(all, nameKeyFor(all)).values()].map((group) => ({
    callers: withoutTwins(group.filter(({ report }) => isCallers(report))),
    callees: withoutTwins(group.filter(({ report }) => !isCallers(report))),
  }));
  const callers = named.flatMap((group) => group.callers);
  const callees = named.flatMap((group) => group.callees);
  const isOneCall = callers.length === 1 && callees.length === 1 && isRenamedOnTheWay(all);
  const calleeOf = new Map(
    (isOneCall ? [{ callers, callees }] : named).flatMap((it) => pairs(it.callers, it.callees)),
  );
  const paired = new Set(calleeOf.values());
  return [
    ...callers.map((caller) => ({ ...newCall(place), caller, callee: calleeOf.get(caller) })),
    ...callees.flatMap((callee) => (paired.has(callee) ? [] : { ...newCall(place), callee })),
  ];
}

/** Pairs callers with callees of the same name. */
export function pairs(callers: Side[], callees: Side[]): [Side, Side][] {
  // Their order holds however far apart the two clocks are.
  if (callers.length === callees.length) {
    const inOrder = callees.toSorted(byStart);
    const zipped = callers
      .toSorted(byStart)
      .map((one, at): [Side, Side] => [one, inOrder[at] as Side]);
    if (callers.length === 1 || !zipped.some(([a, b]) => contradicts(a, b))) return zipped;
  }
  if (callers.length + callees.length > MOST_AT_A_PLACE) return [];
  const taken = new Set<Side>();
  return callers
    .flatMap((caller) => callees.map((callee): [Side, Side] => [caller, callee]))
    .sort((a, b) => misfit(...a) - misfit(...b))
    .filter(([caller, callee]) => {
      if (taken.has(caller) || taken.has(callee)) return false;
      taken.add(caller).add(callee);
      return true;
    });
}

const byStart = (a: Side, b: Side): number => (a.span?.start ?? 0) - (b.span?.start ?? 0);

/** A caller cannot have had a good answer from a callee that failed, or was still at work. */
export const contradicts = ({ report: caller }: Side, { report: callee }: Side): boolean =>
  caller.error === undefined &&
  (callee.error !== undefined ||
    (callee.durationMs ?? 0) > (caller.durationMs ?? Infinity) + SLACK_MS);

function misfit(caller: Side, callee: Side): number {
  const apart = caller.span && callee.span ? callee.span.start - caller.span.start : 0;
  // A callee starts after its caller, unless their clocks differ.
  return (apart >= -1 ? Math.abs(apart) : -4 * apart) + (contradicts(caller, callee) ? 1e13 : 0);
}

/** Two tracers in one service report the same side of a call. The one that says more stands for both. */
function withoutTwins(sides: Side[]): Side[] {
  const merit = ({ report }: Side): number =>
    report.start === undefined ? +!report.timingOnly : 2;
  const [kept = [], ...others] = [...groupBy(sides.toSorted(byStart), merit)]
    .sort(([a], [b]) => b - a)
    .map(([, group]) => group);
  const merged = kept.map((side, at) => ({
    ...side,
    twins: others.flatMap((group) => group[at]?.record ?? []),
  }));
  return [...merged, ...others.flatMap((group) => group.slice(kept.length))];
}

/** What the names of two sides of a call have in common, whoever wrote them. */
export function nameKeyFor(sides: Side[]): (side: Side) => string {
  // A proxy may rewrite the start of a path, and TLog may name a class in place of its interface.
  const isLoose = sides.some(({ report }) => isHttp(report) || report.timingOnly);
  return ({ report }) => {
    const [last = '', before = ''] = report.name
      .toLowerCase()
      .replace(/\/$/, '')
      .split(/[/ ]/)
      .reverse();
    // An interface may have its package before it, and a version or a unique id after it.
    return isLoose ? last : `${before.replace(/:.*/, '').replace(/.*\./, '')}/${last}`;
  };
}

const isHttp = ({ kind }: CallReport): boolean => kind.startsWith('http');

/** Otherwise, two names at one place are two calls, with a hop between them that does not count. */
const isRenamedOnTheWay = (sides: Side[]): boolean =>
  sides.every(({ report }) => isHttp(report)) ||
  sides.some(({ report }) => /\/\$invoke\w*$|^$/.test(report.name));
