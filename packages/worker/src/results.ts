// What becomes of a handler's result once the handler has returned.
import { types } from 'node:util';
import { hasMethods } from '@dubbo-trace/core/host-tools';

/** How a result travels: by `postMessage`'s rules, or as JSON. */
export type Transfer = 'clone' | 'json' | 'clone, then json';

const NOT_CLONEABLE = [
  types.isProxy,
  types.isPromise,
  types.isWeakMap,
  types.isWeakSet,
  types.isGeneratorObject,
];

/** Runs no getter, so what one would give is taken on trust. */
function valuesIn(object: object): unknown[] {
  if (Array.isArray(object)) return object;
  if (ArrayBuffer.isView(object)) return [];
  return Object.keys(object).map((key) => Object.getOwnPropertyDescriptor(object, key)?.value);
}

function isCloneable(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return false;
  if (typeof value !== 'object' || value === null || seen.has(value)) return true;
  if (NOT_CLONEABLE.some((is) => is(value))) return false;
  seen.add(value);
  // These travel without their properties. piscina's `move()` says for itself what travels.
  if (types.isNativeError(value) || types.isDate(value) || types.isRegExp(value)) return true;
  if (Symbol.for('Piscina.transferable') in value) return true;
  const parts = types.isMap(value) || types.isSet(value) ? [...value] : valuesIn(value);
  return parts.every((part) => isCloneable(part, seen));
}

/** A clone has lost its class, and so its `toJSON`. */
function isJson(value: unknown, isClone: boolean, parents: Set<unknown>): boolean {
  if (typeof value === 'bigint') return 'toJSON' in BigInt.prototype;
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return true;
  if (!isClone && 'toJSON' in value) return true;
  if (parents.has(value)) return false;
  parents.add(value);
  return valuesIn(value).every((part) => isJson(part, isClone, parents)) && parents.delete(value);
}

/**
 * Why `result` will not reach the other side, if so. The record cannot wait and see: the host may
 * end or block the thread as it sends. Nor can we try, which would run getters and copy buffers.
 */
export function faultInResult(result: unknown, transfer: Transfer): string | undefined {
  try {
    const isClone = transfer !== 'json';
    if (isClone && !isCloneable(result, new Set())) return 'The result could not be cloned';
    if (transfer !== 'clone' && !isJson(result, isClone, new Set()))
      return 'The result cannot be written as JSON';
    return undefined;
  } catch {
    // Too deep for us, which the host's own code may not be.
    return undefined;
  }
}

/**
 * For a host that awaits what a handler returns. A library's promise or a lazy query then runs in
 * the task's trace, and the record waits for it.
 */
export function awaited(result: unknown): unknown {
  const isForeign = !types.isPromise(result) && hasMethods(result, 'then');
  return isForeign ? Promise.resolve(result) : result;
}
