import {
  processState,
  type ArrivedFormat,
  type EdgeOptions,
  type RequestState,
  type Scope,
  type ScopeValues,
} from './shared-state';
import { warnOnce } from './warn-once';

const { storage } = processState;

export function currentScope(): Scope | undefined {
  return storage.getStore();
}

/** `undefined` runs `fn` outside any trace, whatever context the host is calling from. */
export function runInScope<T>(scope: Scope | undefined, fn: () => T): T {
  return storage.run(scope, fn);
}

/** The current scope, or a warning that `what` is being dropped. */
export function scopeToWrite(what: string): Scope | undefined {
  const scope = storage.getStore();
  if (!scope) {
    warnOnce(
      'DUBBO_TRACE_NO_TRACE',
      `${what} was called outside a trace, and was dropped. Wrap the work in withTrace().`,
    );
  }
  return scope;
}

function createRequestState(traceId: string, formats?: readonly ArrivedFormat[]): RequestState {
  const span = formats?.find((arrived) => arrived.spanId && arrived.traceId === traceId);
  return { spanId: span?.spanId, formats, request: undefined, children: 0 };
}

export function createScope(
  traceId: string,
  config: EdgeOptions,
  formats: readonly ArrivedFormat[] | undefined,
  newId: boolean,
): Scope {
  const shared = formats && createRequestState(traceId, formats);
  return { traceId, config, shared, local: undefined, newId };
}

export function requestStateOf(scope: Scope): RequestState {
  return (scope.shared ??= createRequestState(scope.traceId));
}

export function valuesOf(scope: Scope): ScopeValues {
  return (scope.local ??= {
    mdc: undefined,
    ownsMdc: false,
    params: undefined,
    pending: undefined,
    tickets: undefined,
    received: undefined,
    callsInFlight: 0,
  });
}

/** 1 for a request's first call, 2 for its second, and so on across all of its scopes. */
export function nextCallNumber(scope: Scope): number {
  return ++requestStateOf(scope).children;
}

/** A scope of the same request, with none of `scope`'s own values. */
export function emptyScopeBeside(scope: Scope): Scope {
  const { traceId, config, newId } = scope;
  return { traceId, config, shared: requestStateOf(scope), local: undefined, newId };
}
