import type { BridgeHooks } from './bridge';
import { checkOptions, type OptionRules } from './check-options';
import { FORMAT_NAMES, FORMATS } from './formats';
import type { Format } from './formats/format';
import { requireKey } from './keys';
import type { TraceOptions } from './options';
import { requireParamKey, type ParamKey } from './param-list';
import { warnOnce, warnThrough, type Warn } from './warning';

/** Checked options, in the shape that the hot paths want. */
export interface Config {
  /** Where the plain id is written. */
  readonly key: string;
  /** Where the plain id is looked for, in lower case, `key` first. */
  readonly idNames: readonly string[];
  readonly generateId: (() => unknown) | undefined;
  readonly forwardKeys: readonly ParamKey[];
  readonly forwardSelector: ((attachments: Record<string, string>) => unknown) | undefined;
  readonly accept: readonly (Format | 'plain')[];
  /** Whether an id that comes with no other key of ours is all there is to read. */
  readonly takesIdAlone: boolean;
  readonly send: readonly Format[] | undefined;
  readonly sampled: boolean | undefined;
  readonly bridge: BridgeHooks | undefined;
  readonly warn: Warn;
  readonly hasOwnWarn: boolean;
  /** What each key seen so far means to us; see `meaningOf`. */
  readonly keyCache: Map<string, KeyMeaning | null>;
}

export interface KeyMeaning {
  readonly name: string;
  /** If the key belongs to the format at `accept[n]`, bit n; otherwise 0. */
  readonly formatBit: number;
}

const formatsNamed = (name: string): Format[] => FORMATS.filter((format) => format.name === name);

function toParamKey(entry: string | { readonly key: string; readonly json?: boolean }): ParamKey {
  const isParam = typeof entry === 'object' && entry !== null;
  const key = isParam ? entry.key : entry;
  requireParamKey(key);
  return { key, name: key.toLowerCase(), json: isParam && entry.json === true };
}

/** Throws for a wrong option. `ownRules` describes the options that only this adapter has. */
export function createConfig(options: TraceOptions = {}, ownRules?: OptionRules): Config {
  checkOptions(options, ownRules);
  const { key = 'traceId', forward = [], accept = FORMAT_NAMES, send, onWarning } = options;
  requireKey(key);
  const listed = typeof forward === 'function' ? [] : forward.map(toParamKey);
  return {
    key,
    idNames: [key.toLowerCase()],
    generateId: options.generateId,
    forwardKeys: [...new Map(listed.map((entry) => [entry.name, entry])).values()],
    forwardSelector: typeof forward === 'function' ? forward : undefined,
    accept: [...new Set(accept)].flatMap<Format | 'plain'>((name) =>
      name === 'plain' ? name : formatsNamed(name),
    ),
    takesIdAlone: accept.includes('plain') && typeof forward !== 'function',
    send: send?.flatMap(formatsNamed).filter((format) => format.originate),
    sampled: options.sampled,
    bridge: options.bridge as BridgeHooks | undefined,
    warn: onWarning ? warnThrough(onWarning) : warnOnce,
    hasOwnWarn: onWarning !== undefined,
    keyCache: new Map(),
  };
}

export const DEFAULT_CONFIG: Config = createConfig();

/** For functions that take their options on every call: checks each options object once. */
export function cachedConfig<O extends TraceOptions>(
  create: (options?: O) => Config,
): (options?: O) => Config {
  const defaults = create();
  const cache = new WeakMap<O, Config>();
  return (options) => {
    if (options === undefined) return defaults;
    let config = cache.get(options);
    if (!config) cache.set(options, (config = create(options)));
    return config;
  };
}
