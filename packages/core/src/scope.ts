import type { ServiceContext } from './bridge';
import type { Config } from './config';
import type { Arrived } from './formats/format';
import type { ParamEntry } from './param-list';
import { processState } from './process-state';
import type { Carrier } from './text';
import { newTraceId } from './trace-id';
import { warnOnce, type Warn } from './warning';

export type MdcValue = string | number | boolean;

/** The request that a provider is serving. It refers to nothing of the host's. */
export interface ServedRequest extends ServiceContext {
  readonly attachments: Carrier;
  reply: Map<string, string> | undefined;
}

/** What all the scopes of one request or task have in common. */
export interface Shared {
  readonly spanId: string | undefined;
  readonly formats: readonly Arrived[] | undefined;
  request: ServedRequest | undefined;
  /** How many TLog child ids have been given out. */
  children: number;
}

/** What one scope has to itself. */
export interface Local {
  /** Shared with parent and children until one of them writes; see `ownsMdc`. */
  mdc: Map<string, MdcValue> | undefined;
  ownsMdc: boolean;
  params: readonly ParamEntry[] | undefined;
  /** One-hop attachments that wait for the next call. */
  pending: Map<string, string> | undefined;
  /** The last call's response attachments, or the way to warn that calls overlapped. */
  received: Carrier | Warn | undefined;
  callsInFlight: number;
}

/** Many scopes have nothing but an id, so the rest is made by `sharedOf` and `localOf` on demand. */
export interface Scope {
  readonly traceId: string;
  /** The options of the edge where the request came in. */
  readonly config: Config;
  shared: Shared | undefined;
  local: Local | undefined;
}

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

function createShared(traceId: string, formats: readonly Arrived[] | undefined): Shared {
  const spanId = formats && spanIdOf(traceId, formats);
  return { spanId, formats, request: undefined, children: 0 };
}

function spanIdOf(traceId: string, formats: readonly Arrived[]): string | undefined {
  for (const arrived of formats) {
    if (arrived.spanId !== undefined && arrived.traceId === traceId) return arrived.spanId;
  }
  return undefined;
}

export function sharedOf(scope: Scope): Shared {
  return (scope.shared ??= createShared(scope.traceId, undefined));
}

export function localOf(scope: Scope): Local {
  return (scope.local ??= {
    mdc: undefined,
    ownsMdc: false,
    params: undefined,
    pending: undefined,
    received: undefined,
    callsInFlight: 0,
  });
}

/** The empty scope of a request or task. Without an id, it begins a trace. */
export function rootScope(config: Config, knownId?: string, formats?: readonly Arrived[]): Scope {
  const traceId = knownId ?? config.bridge?.activeSpan()?.traceId ?? newTraceId(config);
  return { traceId, config, shared: formats && createShared(traceId, formats), local: undefined };
}

/** A scope of the same request, with none of `scope`'s own values. */
export function emptyScopeBeside(scope: Scope): Scope {
  const { traceId, config } = scope;
  return { traceId, config, shared: sharedOf(scope), local: undefined };
}

export function childScope(parent: Scope): Scope {
  const child = emptyScopeBeside(parent);
  const from = parent.local;
  if (!from) return child;
  const to = localOf(child);
  from.ownsMdc = false;
  to.mdc = from.mdc;
  to.params = from.params;
  to.pending = from.pending && new Map(from.pending);
  to.received = from.received;
  return child;
}
