import { FIELD_NAMES } from '../parse/documents';
import { NAMES } from '../parse/fields/names';
import { isIdKey, isLikelyIdKey } from '../parse/ids';
import { isObject, type JsonObject } from '../parse/json';
import type { Cluster } from './client';
import { Refusal, TooLarge } from './failures';

/**
 * The fields of a pattern's indices. Every query names its own, since one that does not searches
 * only `index.query.default_field`, which shippers set to the fields that they know.
 */
export interface Fields {
  /** Split into words. */
  readonly text: string[];
  /** Kept as one term, and often not at all past 1,024 characters. */
  readonly keywords: string[];
  readonly numbers: string[];
  readonly dates: string[];
  /** What can only be matched whole, as an address. */
  readonly others: string[];
  /** Stored in documents, but out of a query's reach. */
  readonly unsearchable: string[];
  /** When a document was written or shipped. */
  readonly time?: string;
  /** The cluster did not list its fields, so these are patterns for the usual ones. */
  readonly isGuess?: boolean;
}

const KINDS = {
  text: /^(?:text|match_only_text|pattern(?:ed)?_text|search_as_you_type)$/,
  keywords: /^(?:keyword|constant_keyword|wildcard)$/,
  numbers: /^(?:(?:unsigned_)?long|integer|short|byte|double|(?:half_|scaled_)?float)$/,
  others: /^(?:ip|boolean|flattened|flat_object)$/,
};
const DATE = /^date(?:_nanos)?$/;
const OWN_FIELD =
  /^_(?:id|index|type|source|routing|seq_no|version|ignored\w*|field_names|tier|\w*_path|feature|doc_count|data_stream_timestamp|index_mode|inference_fields|size|tsid)$/;

/** Tells whether a field has one of these names, at any depth. */
function namedAs(names: string[]): (field: string) => boolean {
  const endings = names.map((name) => `.${name.toLowerCase()}`);
  return (field) => {
    const path = `.${field.toLowerCase().replace('*', '')}`;
    return endings.some((ending) => path.endsWith(ending));
  };
}

/** Whether a field's name is that of a message or a stack. */
export const holdsProse = namedAs([...FIELD_NAMES.message, ...FIELD_NAMES.stack]);

export const holdsLevel = namedAs(FIELD_NAMES.level);

const hasIdName = namedAs([...FIELD_NAMES.id, ...NAMES.likelyId, ...NAMES.mark]);

export function holdsId(field: string): boolean {
  const leaf = field.slice(field.lastIndexOf('.') + 1);
  return hasIdName(field) || isIdKey(leaf) || isLikelyIdKey(leaf);
}

const GUESS: Fields = {
  text: ['*message', '*msg', 'log', 'body', 'Body', 'body.text', '*stack', '*stack_trace'],
  keywords: [
    '*traceId',
    '*TraceId',
    '*trace_id',
    '*trace.id',
    'traceid',
    'tid',
    '*level',
    '*.error',
  ],
  numbers: ['*level'],
  dates: [],
  others: [],
  unsearchable: [],
  time: '@timestamp',
  isGuess: true,
};

export async function fieldsOf(cluster: Cluster): Promise<Fields> {
  const path = `${cluster.index}/_field_caps?fields=*&ignore_unavailable=true`;
  const { fields } = await cluster.request('GET', path).catch((error): JsonObject => {
    // A proxy or a role may allow searches alone.
    if (error instanceof Refusal || error instanceof TooLarge) return {};
    throw error;
  });
  if (!isObject(fields)) return GUESS;

  // A field has one entry for each type that some index gives it.
  const typesOf = (name: string): [string, JsonObject][] =>
    Object.entries((fields[name] ?? {}) as Record<string, JsonObject>);
  const isOnly = (name: string, type: RegExp): boolean =>
    typesOf(name).length > 0 && typesOf(name).every(([one]) => type.test(one));
  // The default mapping repeats `message` as `message.keyword`.
  const isCopy = (name: string): boolean =>
    name.includes('.') && isOnly(name.slice(0, name.lastIndexOf('.')), KINDS.text);
  const names = Object.keys(fields).filter((name) => !OWN_FIELD.test(name) && !isCopy(name));
  const having = (kind: RegExp): string[] =>
    names.filter((name) => typesOf(name).some(([type]) => kind.test(type)));

  const nested = having(/^nested$/);
  const isUnsearchable = (name: string): boolean =>
    nested.some((parent) => name.startsWith(`${parent}.`)) ||
    typesOf(name).some(
      ([type, { searchable }]) => !searchable && type !== 'object' && type !== 'nested',
    );
  const searchable = (kind: RegExp): string[] =>
    having(kind).filter((name) =>
      typesOf(name).some(([, field]) => field.searchable || field.non_searchable_indices),
    );
  return {
    text: searchable(KINDS.text),
    keywords: searchable(KINDS.keywords),
    numbers: searchable(KINDS.numbers),
    dates: having(DATE),
    others: searchable(KINDS.others),
    unsearchable: names.filter(isUnsearchable),
    time: ['@timestamp', 'timestamp'].find((name) => isOnly(name, DATE)),
  };
}
