import { TraceError } from './trace-error';

const markOf = (role: string): symbol => Symbol.for(`dubbo-trace.${role}`);

/** True the first time for this target and role, across every copy of this package. */
export function claim(target: object, role: string, claimant: unknown = true): boolean {
  const mark = markOf(role);
  if (Object.hasOwn(target, mark)) return false;
  Object.defineProperty(target, mark, { value: claimant });
  return true;
}

export const claimantOf = (target: object, role: string): unknown =>
  Reflect.get(target, markOf(role));

export function hasMethods(target: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof Object(target)[name] === 'function');
}

/** Fails at set-up when a host lacks a private member that its adapter relies on. */
export function requireMembers(host: string, members: Readonly<Record<string, boolean>>): void {
  for (const [member, isPresent] of Object.entries(members)) {
    if (isPresent) continue;
    throw new TraceError(
      'DUBBO_TRACE_UNSUPPORTED_HOST',
      `This version of ${host} has no "${member}", which tracing relies on. ` +
        'Use a version listed in docs/hosts.md, or the host-neutral filter.',
    );
  }
}

export function requireFunction(value: unknown, usage: string): void {
  if (typeof value !== 'function') {
    throw new TraceError(
      'DUBBO_TRACE_INVALID_ARGUMENT',
      `Expected a function but got ${typeof value}. Call it as ${usage}.`,
    );
  }
}
