import type { ServiceContext } from './bridge';
import { isReserved, requireKey } from './keys';
import { currentScope, localOf, scopeToWrite, type Scope } from './scope';
import { textEntries, type Carrier } from './text';
import { TraceError } from './trace-error';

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
}

type Entries = [key: string, value: string][];

const sameKey = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

// As in Java, the caller's name stays readable while the routing keys are hidden.
const isVisible = (key: string): boolean =>
  !isReserved(key) || key === 'application' || key === 'remote.application';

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
      return (all.findLast(([k]) => k === key) ?? all.findLast(([k]) => sameKey(k, key)))?.[1];
    },
    getAttachments: () => Object.fromEntries(entries()),
  };
}

function writable(
  entriesOf: (scope: Scope) => Entries,
  mapToWrite: (scope: Scope, key: string) => Map<string, string> | undefined,
): WritableAttachments {
  const part: WritableAttachments = {
    ...readable(entriesOf),
    setAttachment(key, value) {
      requireKey(key);
      if (value !== null && (typeof value === 'object' || typeof value === 'function')) {
        throw new TraceError(
          'DUBBO_TRACE_INVALID_ARGUMENT',
          `The attachment "${key}" must be text, a number or a boolean. Use JSON.stringify().`,
        );
      }
      const scope = scopeToWrite('RpcContext setAttachment');
      const map = scope && mapToWrite(scope, key);
      for (const other of map?.keys() ?? []) if (sameKey(other, key)) map?.delete(other);
      if (value !== null && value !== undefined) map?.set(key, String(value));
      return part;
    },
    removeAttachment: (key) => part.setAttachment(key, null),
  };
  return part;
}

const clientAttachment = writable(
  (scope) => [...(scope.local?.pending ?? [])],
  (scope) => (localOf(scope).pending ??= new Map()),
);

const serverAttachment = readable((scope) => visible(scope.shared?.request?.attachments));

// Reads see both what this provider wrote and what its last call returned, whichever is newer.
// Only the first goes back to the caller.
const serverContext = writable(
  ({ shared, local }) => {
    const written = [...(shared?.request?.reply ?? [])];
    const received = local?.received;
    if (typeof received !== 'function') return [...written, ...visible(received)];
    received(
      'DUBBO_TRACE_CALLS_OVERLAPPED',
      'Calls overlapped in one scope, so their response attachments cannot be told apart and ' +
        'read as empty. Make each call, and read its result, inside its own fork().',
    );
    return written;
  },
  ({ shared, local, config }, key) => {
    if (typeof local?.received === 'object') {
      local.received = Object.fromEntries(
        visible(local.received).filter(([k]) => !sameKey(k, key)),
      );
    }
    if (shared?.request) return (shared.request.reply ??= new Map());
    config.warn(
      'DUBBO_TRACE_NO_REQUEST',
      `The response attachment "${key}" was dropped, as no Dubbo request is being served. ` +
        'To send it with a call, use getClientAttachment().',
    );
    return undefined;
  },
);

/** One-hop attachments, in Dubbo 3's four parts. Each acts on the scope that is current when used. */
export const RpcContext: RpcContextParts = {
  getClientAttachment: () => clientAttachment,
  getServerAttachment: () => serverAttachment,
  getServerContext: () => serverContext,
  getServiceContext() {
    const request = currentScope()?.shared?.request;
    if (!request) return undefined;
    const { service, method, version, group, remoteAddress } = request;
    return { service, method, version, group, remoteAddress };
  },
};
