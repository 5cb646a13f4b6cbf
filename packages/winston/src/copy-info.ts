import { types } from 'node:util';
import { isRecord } from '@dubbo-trace/core/host-tools';

/** One line on its way through winston. It is the caller's own object or Error, where one was given. */
export type Info = Record<PropertyKey, unknown>;

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What `util.types`, `inspect` and `postMessage` go by is no prototype, but how an object was made. */
function blankLike(info: Info, prototype: object | null): Info {
  if (prototype === Object.prototype) return {};
  let blank: object = {};
  if (Array.isArray(info)) blank = [];
  else if (types.isDate(info)) blank = new Date(info);
  else if (types.isRegExp(info)) blank = new RegExp(info);
  else if (types.isMap(info)) blank = new Map(info);
  else if (types.isSet(info)) blank = new Set(info);
  else if (types.isNativeError(info)) Reflect.deleteProperty((blank = new Error()), 'stack');
  return Object.setPrototypeOf(blank, prototype) as Info;
}

/**
 * A getter runs only if a format reads it, and on the original: an Error's `stack` works on that
 * Error alone, and DOMException's `message` reads a private field.
 */
function forwardGetter(copy: Info, info: Info, key: PropertyKey, enumerable: boolean): void {
  const set = (given: unknown): void => define(copy, key, given, enumerable);
  Object.defineProperty(copy, key, { get: () => info[key], set, enumerable, configurable: true });
}

function forwardInherited(copy: Info, info: Info, prototype: object | null): void {
  const seen = new Set<PropertyKey>(['constructor', '__proto__', ...Reflect.ownKeys(copy)]);
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    if (owner === Object.prototype) return;
    for (const key of Reflect.ownKeys(owner).filter((name) => !seen.has(name))) {
      seen.add(key);
      const { get, value } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      if (get) forwardGetter(copy, info, key, false);
      else if (typeof value === 'function') define(copy, key, orOn(info, value), false);
    }
  }
}

/** A copy that formats cannot tell from `info`, which the caller may go on to reuse. */
export function copyInfo(info: Info): Info {
  const prototype = Object.getPrototypeOf(info) as object | null;
  const copy = blankLike(info, prototype);
  for (const key of Reflect.ownKeys(info)) {
    const { get, value, enumerable = false } = Object.getOwnPropertyDescriptor(info, key) ?? {};
    if (get) forwardGetter(copy, info, key, enumerable);
    // Assigning is several times as fast, and an array's length cannot be defined anew.
    else if (key in copy ? Object.hasOwn(copy, key) : enumerable) copy[key] = value;
    else define(copy, key, value, enumerable);
  }
  if (prototype !== Object.prototype && !Array.isArray(info))
    forwardInherited(copy, info, prototype);
  return copy;
}

/** The copy comes first, since it has what formats have written. */
const orOn = (original: Info, method: Method): Method =>
  function (...args) {
    try {
      return method.apply(this, args);
    } catch {
      return method.apply(original, args);
    }
  };

/** A JSON format prints only what `toJSON` returns, and an axios error's knows nothing of us. */
export function keepInJson(copy: Info, info: Info, fields: Info): void {
  if (typeof info.toJSON !== 'function') return;
  const toJSON = orOn(info, info.toJSON as Method);
  function withFields(this: Info, ...args: unknown[]): unknown {
    const json = toJSON.apply(this, args);
    return isRecord(json) ? { ...fields, ...json } : json;
  }
  define(copy, 'toJSON', withFields, Object.prototype.propertyIsEnumerable.call(info, 'toJSON'));
}

function define(object: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}
