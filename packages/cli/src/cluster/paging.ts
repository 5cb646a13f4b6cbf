import { isObject, numberAt, textAt, valueAt, type JsonObject } from '../parse/json';
import { TooLarge } from './failures';
import { hitsOf, totalOf, type Indices } from './indices';
import { releasing } from './interrupt';
import { PAGE, SHARDS_PER_SCROLL } from './limits';

type OnPage = (hits: JsonObject[]) => void;

/** Some of a pattern's shards. */
interface Part {
  readonly filter: object[];
  readonly parameters?: Record<string, string>;
}

const KEEP_ALIVE = '2m';
/** Makes the cluster pass over the shards that a filter on `_index` rules out. */
const PREFILTER = { pre_filter_shard_size: '1' };
const INDICES_PER_PAGE = 1000;

/** Gives every hit of a query. Most fit one plain search, which holds nothing on the server. */
export async function eachPage(indices: Indices, query: object, onPage: OnPage): Promise<void> {
  const size = await tryOnePage(indices, query, onPage, PAGE);
  if (!size) return;
  const parts: AsyncIterable<Part> | Part[] =
    indices.shards > SHARDS_PER_SCROLL
      ? partsOf(indices, await namesWithHits(indices, query))
      : [{ filter: [] }];
  for await (const { filter, parameters } of parts) {
    const body = { size, sort: ['_doc'], query: { bool: { filter: [query, ...filter] } } };
    await scroll(indices, body, parameters, onPage);
  }
}

/** Where there are more hits, it gives none of them, and returns a size of page that fits. */
async function tryOnePage(
  indices: Indices,
  query: object,
  onPage: OnPage,
  size: number,
): Promise<number | undefined> {
  try {
    const hits = hitsOf(await indices.search({ size, sort: ['_doc'], query }));
    if (hits.length >= size) return size;
    return void onPage(hits);
  } catch (error) {
    // An index may allow fewer hits at a time than is usual.
    const isTooMany = error instanceof TooLarge || /max_result_window/.test(String(error));
    if (!isTooMany || size <= 1) throw error;
    return tryOnePage(indices, query, onPage, Math.ceil(size / 10));
  }
}

async function namesWithHits(indices: Indices, query: object): Promise<string[]> {
  const names: string[] = [];
  const sources = [{ name: { terms: { field: '_index' } } }];
  for (let after: unknown; ;) {
    const aggs = { indices: { composite: { size: INDICES_PER_PAGE, sources, after } } };
    const answer = await indices.search({ size: 0, query, aggs });
    const buckets = valueAt(answer, 'aggregations.indices.buckets');
    if (!Array.isArray(buckets)) throw new Error('it did not say which indices have hits');
    names.push(...buckets.filter(isObject).flatMap((bucket) => textAt(bucket, 'key.name') ?? []));
    if (buckets.length < INDICES_PER_PAGE) return names;
    after = valueAt(answer, 'aggregations.indices.after_key');
  }
}

/** The pattern stays in the URL, since a user's rights and a filter may belong to an alias. */
async function* partsOf(indices: Indices, names: string[]): AsyncGenerator<Part> {
  const filter = [{ terms: { _index: names } }];
  const answer = await indices.search({ size: 0, query: { bool: { filter } } }, PREFILTER);
  const shards = numberAt(answer, '_shards.total') - numberAt(answer, '_shards.skipped');
  if (shards <= SHARDS_PER_SCROLL) {
    yield { filter, parameters: PREFILTER };
  } else if (names.length > 1) {
    yield* partsOf(indices, names.slice(0, names.length >> 1));
    yield* partsOf(indices, names.slice(names.length >> 1));
  } else {
    for (let from = 0; from < shards; from += SHARDS_PER_SCROLL) {
      const numbers = Array.from({ length: SHARDS_PER_SCROLL }, (_, at) => from + at);
      yield { filter, parameters: { ...PREFILTER, preference: `_shards:${numbers.join()}` } };
    }
  }
}

/** Scrolling is the one way past 10,000 hits that Elasticsearch and OpenSearch spell alike. */
function scroll(
  { cluster, search, check }: Indices,
  body: { size: number },
  parameters: Part['parameters'],
  onPage: OnPage,
): Promise<void> {
  const opening = search(body, { ...parameters, scroll: KEEP_ALIVE });
  let id: unknown;
  const read = async (interrupted: AbortSignal): Promise<void> => {
    let page = await opening;
    for (let left = totalOf(page); !interrupted.aborted;) {
      id = page._scroll_id ?? id;
      const hits = hitsOf(page);
      onPage(hits);
      left -= hits.length;
      if (hits.length < body.size && left > 0) {
        throw new Error(`its pages ended ${left} hits short, so records may be missing; try again`);
      }
      if (hits.length < body.size || left <= 0) return;
      // Asked for again, it would give the page after the one that was lost.
      const next = { scroll: KEEP_ALIVE, scroll_id: id };
      page = check(await cluster.requestOnce('POST', '_search/scroll', next));
    }
  };
  const release = async (): Promise<void> => {
    try {
      id ??= (await opening)._scroll_id;
      if (id) await cluster.requestOnce('DELETE', '_search/scroll', { scroll_id: [id] });
    } catch {
      // One that cannot be cleared expires by itself.
    }
  };
  return releasing(read, release);
}
