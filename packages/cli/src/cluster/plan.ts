import { DAY } from '../parse/stamp';
import type { Wanted } from '../read/source';
import { blindSpots } from './blind-spots';
import { Refusal } from './failures';
import type { Fields } from './fields';
import { totalOf, type Indices } from './indices';
import { DOCUMENTS_PER_ID, FEW_DOCUMENTS, MANY_DOCUMENTS } from './limits';
import { errorQueries, idQueries, textQueries } from './query';
import { sampleOf } from './sample';
import type { Depth } from './words';

interface Options {
  /** Miss less, however long it takes. */
  readonly thorough: boolean;
  /** The fleet's own name for the id. */
  readonly key?: string;
}

/** How to narrow a search. The command then decides on each record, as it does on a file's. */
export interface Plan {
  /** Every query is confined to this. */
  readonly span: object;
  /** Without them, every document is read. */
  readonly queries?: Iterable<object>;
  /** What may be missed, and how to get it. */
  readonly caveats: string[];
}

/** Past this, looking inside each field is slow on however few documents. */
const MANY_FIELDS = 1000;
/** Each few ids cost a pass over every term, so past this, reading every document is quicker. */
const MANY_IDS = 2500;
/** Alone, or as the value of a key. */
const MAY_BE_NUMBER = /^[\W\dTZ]+$|(?:=|":)\W*[\d.]+(?!\w)/;
const MAY_BE_NULL = /(?:=|":) ?null\b/;
/** An earlier time was never set, or is in seconds that were taken for milliseconds. */
const EARLIEST = 365 * DAY;
const EVERYTHING = { match_all: {} };
const SHIPPED_LATE =
  'may have missed lines that were shipped more than a day after --until; leave it out to read those';

interface Period {
  readonly since?: number;
  readonly until?: number;
}

export async function planFor(
  wanted: Wanted,
  indices: Indices,
  fields: Fields,
  { thorough, key }: Options,
): Promise<Plan> {
  const count = async (query: object): Promise<number> =>
    totalOf(await indices.search({ size: 0, track_total_hits: true, query }));
  const total = await count(EVERYTHING);
  if (total <= FEW_DOCUMENTS) return { span: EVERYTHING, caveats: [] };

  // A request's other records count, whenever they were written.
  const { since, until }: Period = wanted.kind === 'ids' || !fields.time ? {} : wanted;
  const span = within(since, until, fields.time);
  const caveats = until === undefined ? [] : [SHIPPED_LATE];
  const ids = wanted.kind === 'ids' ? wanted.ids : [];
  const text = wanted.kind === 'text' ? wanted.text : ids.length === 1 ? ids[0] : undefined;
  // An index has no term for punctuation.
  if (wanted.kind === 'all' || (text && !/[\p{L}\d]/u.test(text))) return { span, caveats };

  const documents = span === EVERYTHING ? total : await count(span);
  const affordable = thorough ? MANY_DOCUMENTS : FEW_DOCUMENTS;
  if (documents <= Math.max(affordable, (ids.length - 1) * DOCUMENTS_PER_ID))
    return { span, caveats };

  const isModest = documents <= MANY_DOCUMENTS;
  const isQuick = isModest && fields.text.length + fields.keywords.length <= MANY_FIELDS;
  let depth: Depth = thorough || isQuick ? 'inside' : 'words';
  if (depth === 'inside' && ids.length > MANY_IDS) return { span, caveats };
  if (!(await allowsPatterns(indices))) depth = 'whole';

  const isClose = depth === 'inside' && !fields.isGuess;
  const spots = isClose ? blindSpots(fields, await sampleOf(indices, fields, span)) : [];
  // Where the indices that hide something are small, reading them whole leaves nothing to warn of.
  const names = [...new Set(spots.flatMap(({ index }) => index ?? []))];
  const odd = { bool: { filter: [span, { terms: { _index: names } }] } };
  const readsOdd = names.length > 0 && (await count(odd)) <= FEW_DOCUMENTS;
  const hidden = spots.filter(({ index }) => !(readsOdd && index)).map(({ field }) => field);
  const missed = missedAt(depth, text, fields, [...new Set(hidden)]);
  if (missed) caveats.push(`may have missed ${missed}; ${remedyFor(depth, isModest)}`);

  function* queries(): Generator<object> {
    if (readsOdd) yield odd;
    if (text) yield* textQueries(text, fields, depth);
    else if (wanted.kind === 'ids') yield* idQueries(ids, fields, depth, key);
    else yield* errorQueries(fields, depth);
  }
  return { span, caveats, queries: queries() };
}

/** Keeps documents with no such field, and allows for a shipper that read the zone wrongly. */
function within(since: number | undefined, until: number | undefined, field = ''): object {
  const outside = [
    ...(since === undefined ? [] : [{ gt: EARLIEST, lt: since - DAY }]),
    ...(until === undefined ? [] : [{ gt: until + DAY }]),
  ].map((range) => ({ range: { [field]: { ...range, format: 'epoch_millis' } } }));
  return outside.length ? { bool: { must_not: outside } } : EVERYTHING;
}

function missedAt(
  depth: Depth,
  text: string | undefined,
  fields: Fields,
  spots: string[],
): string | undefined {
  if (depth === 'whole') return 'parts of words, since it allows no expensive queries';
  if (fields.isGuess) return 'what is not in the usual fields, since it did not list its fields';
  if (depth === 'words') return 'matches inside words and keywords';
  if (spots.length) {
    const more = spots.length > 3 ? ` and ${spots.length - 3} more fields` : '';
    return `what its index leaves out of ${spots.slice(0, 3).join(', ')}${more}`;
  }
  if (text && MAY_BE_NULL.test(text)) return 'fields that are null, which no index keeps';
  return text && MAY_BE_NUMBER.test(text) ? 'matches inside numbers and dates' : undefined;
}

function remedyFor(depth: Depth, isModest: boolean): string {
  if (isModest) return '--thorough reads every document';
  if (depth === 'words') return '--thorough looks inside words, slowly';
  return `--thorough reads every document of a pattern that has at most ${MANY_DOCUMENTS.toLocaleString('en')}`;
}

/** `search.allow_expensive_queries`. A lenient query that it forbids matches nothing, in silence. */
async function allowsPatterns(indices: Indices): Promise<boolean> {
  const nothing = { nested: { path: '-', ignore_unmapped: true, query: { match_none: {} } } };
  try {
    await indices.search({ size: 0, query: nothing }, { request_cache: 'false' });
    return true;
  } catch (error) {
    if (error instanceof Refusal && error.status === 400) return false;
    throw error;
  }
}
