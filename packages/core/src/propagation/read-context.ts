import type { Config, KeyMeaning } from '../config';
import { formatOfKey } from '../formats';
import type { Arrived, Format } from '../formats/format';
import { localOf, rootScope, type Scope } from '../scope';
import type { Carrier } from '../text';
import { acceptTraceId, isTraceId } from '../trace-id';
import { acceptParams } from './accept-params';

/** `'headers'` carry printable ASCII only, so other text is encoded; `'attachments'` carry any. */
export type CarrierKind = 'headers' | 'attachments';

const MAX_CACHED_KEYS = 512;
const MAX_KEY_LENGTH = 128;

function learnMeaning(key: string, config: Config): KeyMeaning | null {
  if (key.length > MAX_KEY_LENGTH) return null;

  const name = key.toLowerCase();
  const format = formatOfKey(name);
  const position = format ? config.accept.indexOf(format) : -1;
  const formatBit = position < 0 ? 0 : 1 << position;
  const wanted =
    formatBit !== 0 ||
    config.idNames.includes(name) ||
    config.forwardKeys.some((param) => param.name === name);
  const meaning = wanted ? { name, formatBit } : null;
  const { keyCache } = config;
  if (keyCache.size >= MAX_CACHED_KEYS) keyCache.clear();
  keyCache.set(key, meaning);
  return meaning;
}

/** Keys repeat from request to request, and a Map lookup costs far less than `toLowerCase`. */
function meaningOf(key: string, config: Config): KeyMeaning | null {
  const known = config.keyCache.get(key);
  return known === undefined ? learnMeaning(key, config) : known;
}

function readPlainId(found: Carrier, config: Config): string | undefined {
  for (const name of config.idNames) {
    const id = acceptTraceId(found[name], name, config.warn);
    if (id !== undefined) return id;
  }
  return undefined;
}

export function readFormat(format: Format, found: Carrier, config: Config): Arrived | undefined {
  const result = format.read(found);
  if (result !== 'malformed') return result;
  config.warn(
    'DUBBO_TRACE_INVALID_FORMAT',
    `Malformed ${format.name} fields (${format.keys.join(', ')}) were ignored. ` +
      'Mend them at their sender, or leave the format out of "accept".',
  );
  return undefined;
}

function read(carrier: Carrier, kind: CarrierKind, config: Config): Scope {
  let exactId: unknown;
  let found: Record<string, unknown> | undefined;
  let present = 0;
  for (const key in carrier) {
    if (!Object.prototype.hasOwnProperty.call(carrier, key)) continue;
    if (key === config.key) {
      exactId = carrier[key];
      continue;
    }
    const meaning = meaningOf(key, config);
    if (meaning === null) continue;
    (found ??= {})[meaning.name] ??= carrier[key];
    present |= meaning.formatBit;
  }
  // The usual request: a good id, and nothing else of ours.
  if (!found && config.takesIdAlone && isTraceId(exactId)) return rootScope(config, exactId);

  found ??= {};
  if (exactId !== undefined) found[config.idNames[0] as string] = exactId;
  let id: string | undefined;
  let formats: Arrived[] | undefined;
  for (const format of config.accept) {
    if (format === 'plain') {
      id ??= readPlainId(found, config);
    } else if (present & 1) {
      const arrived = readFormat(format, found, config);
      // There is seldom a second, and a first push() reserves room for seventeen.
      if (arrived) formats = formats ? [...formats, arrived] : [arrived];
      id ??= arrived?.traceId;
    }
    present >>= 1;
  }

  const scope = rootScope(config, id, formats);
  const params = acceptParams(carrier, found, kind, config);
  if (params) localOf(scope).params = params;
  return scope;
}

/** The scope of an incoming request. It owes nothing to the current one, and never throws. */
export function readContext(carrier: Carrier, kind: CarrierKind, config: Config): Scope {
  try {
    return read(carrier, kind, config);
  } catch (error) {
    config.warn(
      'DUBBO_TRACE_INVALID_CARRIER',
      'The incoming attachments could not be read, so a new trace began. Pass a plain map.',
      error,
    );
    return rootScope(config);
  }
}
