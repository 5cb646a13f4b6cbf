import { isObject, type JsonObject } from '../parse/json';
import { holdsId, holdsProse, type Fields } from './fields';
import { hitsOf, type Indices } from './indices';
import { MANY_DOCUMENTS } from './limits';

const SAMPLE = 50;
/** Shippers' templates leave a longer keyword out of the index. */
const LONG_KEYWORD = 256;
/** Logstash's and Filebeat's copy of the message. */
const COPY = 'event.original';

/**
 * The fields in which a query may miss a text, however closely it looks. The list of fields leaves
 * out those that are not mapped at all, so a sample of documents is looked through for them.
 */
export async function blindSpots(
  indices: Indices,
  fields: Fields,
  span: object,
): Promise<string[]> {
  const [text, keywords] = [new Set(fields.text), new Set(fields.keywords)];
  const unsearchable = new Set(fields.unsearchable);
  const isMapped = new Set([
    ...text,
    ...keywords,
    ...fields.numbers,
    ...fields.others,
    ...fields.dates,
  ]);
  // ECS indexes some keywords a second time, as text.
  const hasWords = (name: string): boolean => text.has(name) || text.has(`${name}.text`);
  const spots = new Set([
    ...fields.unsearchable.filter((name) => holdsProse(name) || holdsId(name)),
    ...fields.keywords.filter((name) => holdsProse(name) && !hasWords(name)),
  ]);
  const look = (name: string, value: unknown): void => {
    if (Array.isArray(value)) value.forEach((item) => look(name, item));
    else if (isObject(value)) {
      for (const key in value) look(name ? `${name}.${key}` : key, value[key]);
    } else if (typeof value === 'string') {
      const isLong = keywords.has(name) && value.length > LONG_KEYWORD && !hasWords(name);
      if (isLong || unsearchable.has(name) || !isMapped.has(name)) spots.add(name);
    }
  };
  for (const hit of await sampleOf(indices, fields, span)) look('', hit._source);
  spots.delete(COPY);
  return [...spots];
}

/** The same each time. Elasticsearch marks a document whose keyword was too long, and those come first. */
async function sampleOf(
  indices: Indices,
  { keywords }: Fields,
  span: object,
): Promise<JsonObject[]> {
  const must = { function_score: { query: span, random_score: { seed: 1, field: '_seq_no' } } };
  const query = { bool: { must, should: { terms: { _ignored: keywords } } } };
  const terminate_after = Math.max(SAMPLE, MANY_DOCUMENTS);
  return hitsOf(await indices.search({ size: SAMPLE, terminate_after, query }));
}
