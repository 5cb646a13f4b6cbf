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

/** One request or task in this process: what all of its scopes have in common. */
export interface Trace {
  readonly id: string;
  readonly spanId: string | undefined;
  readonly formats: readonly Arrived[] | undefined;
  /** The options of the edge where the request came in. */
  readonly config: Config;
  request: ServedRequest | undefined;
  /** How many TLog child ids have been given out. */
  children: number;
}

export interface Scope {
  readonly trace: Trace;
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

function createScope(trace: Trace): Scope {
  return {
    trace,
    mdc: undefined,
    ownsMdc: false,
    params: undefined,
    pending: undefined,
    received: undefined,
    callsInFlight: 0,
  };
}

/** The empty scope of a request or task. Without an id, it begins a trace. */
export function rootScope(config: Config, knownId?: string, formats?: readonly Arrived[]): Scope {
  const id = knownId ?? config.bridge?.activeSpan()?.traceId ?? newTraceId(config);
  const spanId = formats && spanIdOf(id, formats);
  return createScope({ id, spanId, formats, config, request: undefined, children: 0 });
}

function spanIdOf(traceId: string, formats: readonly Arrived[]): string | undefined {
  for (const arrived of formats) {
    if (arrived.spanId !== undefined && arrived.traceId === traceId) return arrived.spanId;
  }
  return undefined;
}

export function childScope(parent: Scope): Scope {
  const child = createScope(parent.trace);
  parent.ownsMdc = false;
  child.mdc = parent.mdc;
  child.params = parent.params;
  child.pending = parent.pending && new Map(parent.pending);
  child.received = parent.received;
  return child;
}
