import { isLaneKey, isReserved, isSameKey, requireKey, spellKey } from '../base/keys';
import { textEntries, type Carrier } from '../base/text';
import { TraceError } from '../base/trace-error';
import { currentScope, scopeToWrite } from '../state/scope';
import type { Scope, ServiceContext } from '../state/shared-state';
import { remainingMs } from './deadline';
import { setOneHop, waitingAttachments } from './one-hop';
import { hideFromResponse, readResponse } from './response-attachments';
import { invocationOf, setReply } from './served-invocation';

export interface ReadonlyAttachments {
  /** Finds `key` in any letter case. */
  getAttachment(key: string): string | undefined;
  /** A copy. Empty outside a trace. */
  getAttachments(): Record<string, string>;
}

export interface WritableAttachments extends ReadonlyAttachments {
  /** The value travels as text; `null` removes it. Throws for a key that Dubbo reserves. */
  setAttachment(key: string, value: string | number | boolean | null | undefined): this;
  removeAttachment(key: string): this;
}

export interface RpcContextParts {
  /** What the next call will carry. That call takes it, and leaves it empty. */
  getClientAttachment(): WritableAttachments;
  /** What the caller sent. */
  getServerAttachment(): ReadonlyAttachments;
  /** A provider writes what returns with its response; a consumer reads it after the call. */
  getServerContext(): WritableAttachments;
  /** The request being served, or `undefined` outside a provider. */
  getServiceContext(): ServiceContext | undefined;
  /** How long the caller will still wait, if it sent `_TO`: whole milliseconds, and at least 0. */
  getRemainingMs(): number | undefined;
}

type Entries = [key: string, value: string][];

// As in Java, the caller's name and lane stay readable while the routing keys are hidden.
const isVisible = (key: string): boolean =>
  !isReserved(key) || isLaneKey(key) || key === 'application' || key === 'remote.application';

const visible = (carrier: Carrier | undefined): Entries =>
  carrier ? textEntries(carrier).filter(([key]) => isVisible(key)) : [];

function readable(entriesOf: (scope: Scope) => Entries): ReadonlyAttachments {
  const entries = (): Entries => {
    const scope = currentScope();
    return scope ? entriesOf(scope) : [];
  };
  return {
    getAttachment(key) {
      const all = entries();
      const latestFirst = [...all].reverse();
      return (latestFirst.find(([k]) => k === key) ??
        latestFirst.find(([k]) => isSameKey(k, key)))?.[1];
    },
    getAttachments: () => Object.fromEntries(entries()),
  };
}

function writable(
  entriesOf: (scope: Scope) => Entries,
  write: (scope: Scope, key: string, value: string | undefined) => void,
): WritableAttachments {
  const part: WritableAttachments = {
    ...readable(entriesOf),
    setAttachment(key, value) {
      if (!isLaneKey(key)) requireKey(key);
      if (value !== null && (typeof value === 'object' || typeof value === 'function')) {
        throw new TraceError(
          'DUBBO_TRACE_INVALID_ARGUMENT',
          `The attachment "${key}" must be text, a number or a boolean. Use JSON.stringify().`,
        );
      }
      const scope = scopeToWrite('RpcContext setAttachment');
      if (scope) write(scope, spellKey(key), value?.toString());
      return part;
    },
    removeAttachment: (key) => part.setAttachment(key, null),
  };
  return part;
}

const clientAttachment = writable(waitingAttachments, setOneHop);

const serverAttachment = readable((scope) => visible(invocationOf(scope)?.attachments));

// Reads see both what this provider wrote and what its last call returned, whichever is newer.
// Only the first goes back to the caller.
const serverContext = writable(
  (scope) => [...(invocationOf(scope)?.reply ?? []), ...visible(readResponse(scope))],
  (scope, key, value) => {
    hideFromResponse(scope, key);
    const served = invocationOf(scope);
    if (served) return setReply(served, key, value);
    scope.config.warn(
      'DUBBO_TRACE_NO_REQUEST',
      `The response attachment "${key}" was dropped, as no Dubbo request is being served. ` +
        'To send it with a call, use getClientAttachment().',
    );
  },
);

/** One-hop attachments, in Dubbo 3's four parts. Each acts on the scope that is current when used. */
export const RpcContext: RpcContextParts = {
  getClientAttachment: () => clientAttachment,
  getServerAttachment: () => serverAttachment,
  getServerContext: () => serverContext,
  getServiceContext() {
    const request = invocationOf(currentScope());
    if (!request) return undefined;
    const { service, method, version, group, remoteAddress } = request;
    return { service, method, version, group, remoteAddress };
  },
  getRemainingMs: () => remainingMs(currentScope()),
};
