import type { Wanted } from '../read/source';
import { blindSpots } from './blind-spots';
import { Refusal } from './failures';
import type { Fields } from './fields';
import { hitsOf, totalOf, type Indices } from './indices';
import { DOCUMENTS_PER_ID, FEW_DOCUMENTS, MANY_DOCUMENTS } from './limits';
import { errorQueries, idQueries, textQueries, within } from './query';
import { wordsOf, type Depth } from './words';

export interface Options {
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
  /** What the queries may miss, and how to get it. */
  readonly caveat?: string;
}

/** Past this, looking inside each field is slow on however few documents. */
const MANY_FIELDS = 1000;
const SAMPLE = 50;

export async function planFor(
  wanted: Wanted,
  indices: Indices,
  fields: Fields,
  { thorough, key }: Options,
): Promise<Plan> {
  // A request's other records count, whenever they were written.
  const span = within(wanted.kind === 'ids' ? {} : wanted, fields.time);
  const readAll = { span };
  if (wanted.kind === 'all') return readAll;
  const ids = wanted.kind === 'ids' ? wanted.ids : [];
  const text = wanted.kind === 'text' ? wanted.text : ids.length === 1 ? ids[0] : undefined;
  // An index has no term for punctuation.
  if (text !== undefined && !/[\p{L}\d]/u.test(text)) return readAll;

  const documents = totalOf(await indices.search({ size: 0, track_total_hits: true, query: span }));
  const affordable = thorough ? MANY_DOCUMENTS : FEW_DOCUMENTS;
  if (documents <= Math.max(affordable, (ids.length - 1) * DOCUMENTS_PER_ID)) return readAll;

  const isModest = documents <= MANY_DOCUMENTS;
  const isQuick = isModest && fields.text.length + fields.keywords.length <= MANY_FIELDS;
  const depth = !(await allowsPatterns(indices))
    ? 'whole'
    : thorough || isQuick
      ? 'inside'
      : 'words';
  const queries =
    text !== undefined
      ? textQueries(text, fields, depth)
      : wanted.kind === 'ids'
        ? idQueries(ids, fields, depth, key)
        : errorQueries(fields, depth);

  const missed = await missedAt(depth, text, indices, fields, span);
  const remedy = isModest
    ? '--thorough reads every document'
    : depth === 'words'
      ? '--thorough looks inside words, slowly'
      : `--thorough reads every document of a pattern that has at most ${MANY_DOCUMENTS.toLocaleString('en')}`;
  return { span, queries, caveat: missed && `may have missed ${missed}; ${remedy}` };
}

async function missedAt(
  depth: Depth,
  text: string | undefined,
  indices: Indices,
  fields: Fields,
  span: object,
): Promise<string | undefined> {
  if (depth === 'whole') return 'parts of words, since it allows no expensive queries';
  if (fields.isGuess) return 'what is not in the usual fields, since it did not list its fields';
  if (depth === 'words') return 'matches inside words and keywords';
  const query = { function_score: { query: span, random_score: {} } };
  const spots = blindSpots(fields, hitsOf(await indices.search({ size: SAMPLE, query })));
  if (spots.length) {
    const more = spots.length > 3 ? ` and ${spots.length - 3} more fields` : '';
    return `what its index leaves out of ${spots.slice(0, 3).join(', ')}${more}`;
  }
  const isDigits = !!text && wordsOf(text).every((word) => /^[\d.]+$/.test(word));
  return isDigits ? 'matches inside numbers and dates' : undefined;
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
