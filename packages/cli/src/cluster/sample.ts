import { isObject, textAt, valueAt, type JsonObject } from '../parse/json';
import { holdsId, holdsProse, type Fields } from './fields';
import { hitsOf, type Indices } from './indices';
import { MANY_DOCUMENTS } from './limits';

const SAMPLE = 50;
/** A quiet service's index may have a mapping of its own, and no document among those 50. */
const PER_INDEX = 2;
const MOST_INDICES = 200;
const MOST_FIELDS = 100;

/** A document, and what its index made of it. */
export interface Sampled {
  readonly index: string;
  readonly source: unknown;
  /** The fields for ids, messages and stacks in which the index has nothing for this document. */
  readonly absent: string[];
  /** The terms of a text field, on one line each, where the cluster tells them. */
  termsOf(field: string): string | undefined;
}

/** The same each time. Elasticsearch marks a document whose keyword was too long, and those come first. */
export async function sampleOf(indices: Indices, fields: Fields, span: object): Promise<Sampled[]> {
  const watched = [...new Set([...fields.text, ...fields.keywords, ...fields.numbers])]
    .filter((name) => holdsId(name) || holdsProse(name))
    .slice(0, MOST_FIELDS);
  const must = { function_score: { query: span, random_score: { seed: 1, field: '_seq_no' } } };
  const should = [
    { terms: { _ignored: fields.keywords } },
    ...watched.map((field) => ({
      constant_score: { filter: { exists: { field } }, boost: 0, _name: field },
    })),
  ];
  const answer = await indices.search({
    size: SAMPLE,
    terminate_after: Math.max(SAMPLE, MANY_DOCUMENTS),
    query: { bool: { must, should } },
    aggs: {
      indices: {
        terms: { field: '_index', size: MOST_INDICES },
        aggs: { some: { top_hits: { size: PER_INDEX } } },
      },
    },
  });
  const buckets = listAt(answer, 'aggregations.indices.buckets');
  const hits = [...hitsOf(answer), ...buckets.flatMap((one) => listAt(one, 'some.hits.hits'))];
  const vectors = await termVectorsOf(indices, hits, fields.text);
  return hits.map((hit) => {
    const present = Array.isArray(hit.matched_queries) ? hit.matched_queries : [];
    const own = vectors.find(({ _index, _id }) => _index === hit._index && _id === hit._id);
    return {
      index: textAt(hit, '_index') ?? '',
      source: hit._source,
      absent: watched.filter((name) => !present.includes(name)),
      termsOf(field) {
        const vector = isObject(own?.term_vectors) && own.term_vectors[field];
        return isObject(vector) ? Object.keys(vector.terms ?? {}).join('\n') : undefined;
      },
    };
  });
}

/** Unlike a mapping, these need only the right to read. A remote cluster does not give them. */
async function termVectorsOf(
  { cluster }: Indices,
  hits: JsonObject[],
  text: string[],
): Promise<JsonObject[]> {
  const fields = text.filter(holdsProse).slice(0, MOST_FIELDS);
  const docs = hits
    .filter(({ _index }) => !String(_index).includes(':'))
    .map(({ _index, _id, _routing: routing }) => ({ _index, _id, routing, fields }));
  if (fields.length === 0 || docs.length === 0) return [];
  const path = '_mtermvectors?realtime=false&positions=false&offsets=false&field_statistics=false';
  // A proxy may allow searches alone.
  return listAt(await cluster.requestOnce('POST', path, { docs }).catch(() => ({})), 'docs');
}

function listAt(object: JsonObject, path: string): JsonObject[] {
  const list = valueAt(object, path);
  return Array.isArray(list) ? list.filter(isObject) : [];
}
