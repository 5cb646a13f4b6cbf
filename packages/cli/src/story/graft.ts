import { flatten, isSilent, type Call, type Side } from './call';
import { groupBy } from './group-by';
import { contradicts, MOST_AT_A_PLACE, nameKeyFor, pairs } from './pair-sides';

/** Clocks further apart than this are not believed. */
const MOST_SKEW_MS = 60_000;

/**
 * A callee that gets the id with no place begins again at 0. This puts its tree under the call that
 * it served, and gives the roots that remain.
 */
export function graftRoots(roots: Call[]): Call[] {
  if (roots.length < 2 || roots.length > MOST_AT_A_PLACE) return roots;
  const callOf = new Map<Side, Call>();
  for (const call of flatten(roots))
    if (call.caller && isSilent(call)) callOf.set(call.caller, call);
  for (const root of roots) {
    const served = root.caller ? undefined : root.callee;
    if (served && served.report.kind !== 'task' && !served.report.newId) callOf.set(served, root);
  }
  const sides = [...callOf.keys()];
  const grafted = new Set<Call>();
  for (const named of groupBy(sides, nameKeyFor(sides)).values()) {
    const callers = named.filter((side) => callOf.get(side)?.caller);
    const callees = named.filter((side) => !callOf.get(side)?.caller);
    for (const [caller, callee] of pairs(callers, callees)) {
      const [call, root] = [callOf.get(caller), callOf.get(callee)] as [Call, Call];
      const apart = Math.abs((caller.span?.start ?? 0) - (callee.span?.start ?? 0));
      if (apart > MOST_SKEW_MS || contradicts(caller, callee)) continue;
      if (flatten([root]).includes(call)) continue;
      call.callee = callee;
      for (const line of root.lines) call.lines.push(line);
      for (const child of root.children) call.children.push(child);
      grafted.add(root);
    }
  }
  return roots.filter((root) => !grafted.has(root));
}
