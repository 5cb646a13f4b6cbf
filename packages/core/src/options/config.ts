import { requireKey } from '../base/keys';
import { FORMAT_NAMES, FORMATS } from '../formats';
import { isGatewayHeader } from '../formats/gateway-headers';
import type { BridgeHooks, EdgeOptions, Format, SetUp } from '../state/shared-state';
import { warnOnce } from '../state/warn-once';
import { checkOptions, type OptionRules } from './check-options';
import { createParamKey, type ParamKey } from './param-key';
import { isFallback, withProcessOptions } from './process-options';
import type { TraceOptions } from './trace-options';
import { warnThrough } from './warn-through';

export type { OptionRules };

/** Checked options, in the shape that the hot paths want. */
export interface Config extends EdgeOptions, SetUp {
  /** What was given, over the options of the process. An adapter reads its own options here. */
  readonly options: Readonly<Record<string, unknown>>;
  /** Where the plain id is written. */
  readonly key: string;
  /** Where the plain id is looked for, in lower case, `key` first. */
  readonly idNames: readonly string[];
  /** The option that sets `key`, for messages. */
  readonly idOption: 'key' | 'header';
  readonly generateId: (() => unknown) | undefined;
  readonly forwardKeys: readonly ParamKey[];
  readonly forwardSelector: ((attachments: Record<string, string>) => unknown) | undefined;
  readonly accept: readonly (Format | 'plain')[];
  /** Whether an id that comes with no other key of ours is all there is to read. */
  readonly takesIdAlone: boolean;
  readonly hasOwnWarn: boolean;
  /** What each key seen so far means to us; see `meaningOf`. */
  readonly keyCache: Map<string, KeyMeaning | null>;
}

export interface KeyMeaning {
  readonly name: string;
  readonly format: Format | undefined;
}

const formatsNamed = (name: string): Format[] => FORMATS.filter((format) => format.name === name);

function toParamKey(entry: string | { readonly key: string; readonly json?: boolean }): ParamKey {
  return typeof entry === 'object' && entry !== null
    ? createParamKey(entry.key, entry.json === true)
    : createParamKey(entry, false);
}

/** Throws for a wrong option. `ownRules` describes the options that only this adapter has. */
export function createConfig(given: TraceOptions = {}, ownRules?: OptionRules): Config {
  checkOptions(given, ownRules);
  const options = withProcessOptions(given, ownRules);
  const { key = 'traceId', forward = [], accept = FORMAT_NAMES, send, onWarning } = options;
  const keys = [key].flat();
  keys.forEach(requireKey);
  const listed = typeof forward === 'function' ? [] : forward.map(toParamKey);
  return {
    given: isFallback(given) ? {} : { ...given },
    isFallback: isFallback(given),
    remake: (other) => createConfig(other, ownRules),
    options,
    key: keys[0] as string,
    idNames: [...new Set(keys.map((name) => name.toLowerCase()))],
    idOption: 'key',
    generateId: options.generateId,
    forwardKeys: [...new Map(listed.map((entry) => [entry.name, entry])).values()],
    forwardSelector: typeof forward === 'function' ? forward : undefined,
    accept: [...new Set(accept)].flatMap<Format | 'plain'>((name) =>
      name === 'plain' ? name : formatsNamed(name),
    ),
    takesIdAlone:
      accept.includes('plain') && typeof forward !== 'function' && !keys.some(isGatewayHeader),
    send: send?.flatMap(formatsNamed).filter((format) => format.originate),
    sampled: options.sampled,
    bridge: options.bridge as BridgeHooks | undefined,
    warn: onWarning ? warnThrough(onWarning) : warnOnce,
    deadline: options.deadline,
    onCall: options.onCall,
    hasOwnWarn: onWarning !== undefined,
    keyCache: new Map(),
  };
}

export const DEFAULT_CONFIG: Config = createConfig();

/** For functions that take their options on every call: checks each options object once. */
export function cachedConfig<O extends TraceOptions>(
  create: (options?: O) => Config,
): (options?: O) => Config {
  // Not before it is needed: the process may not have its options yet.
  let defaults: Config | undefined;
  const cache = new WeakMap<O, Config>();
  return (options) => {
    if (options === undefined) return (defaults ??= create());
    let config = cache.get(options);
    if (!config) cache.set(options, (config = create(options)));
    return config;
  };
}
