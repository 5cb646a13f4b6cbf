import { isObject, numberAt, textAt, valueAt, type JsonObject } from '../parse/json';
import type { Observer } from '../read/source';
import type { Cluster } from './client';
import { NO_INDEX, Refusal } from './failures';

/** The open indices of a pattern. Whatever an answer leaves out is reported. */
export interface Indices {
  readonly cluster: Cluster;
  readonly shards: number;
  search(body: object, parameters?: Record<string, string>): Promise<JsonObject>;
  /** Reports what a further page of a scroll leaves out. */
  check(answer: JsonObject): JsonObject;
}

export async function openIndices(cluster: Cluster, observer: Observer): Promise<Indices> {
  const ask = (body: object, parameters: Record<string, string>): Promise<JsonObject> =>
    cluster.request('POST', `${cluster.index}/_search?${new URLSearchParams(parameters)}`, body);
  const check = (answer: JsonObject): JsonObject => {
    hitsOf(answer);
    for (const gap of gapsIn(answer)) observer.failed(cluster.name, gap);
    observer.advanced(0);
    return answer;
  };

  // A wildcard passes over closed indices in silence. Told to include them, it fails and names one.
  const nothing = { size: 0, query: { match_none: {} } };
  let closed: string | undefined;
  const usual: Record<string, string> = { allow_no_indices: 'false' };
  const first = await ask(nothing, { ...usual, expand_wildcards: 'open,closed' }).catch((error) => {
    if (!(error instanceof Refusal && error.detail.type === 'index_closed_exception')) throw error;
    closed = textAt(error.detail, 'index') ?? 'an index';
    // Without these, an alias that has a closed index fails whole.
    return ask(
      nothing,
      Object.assign(usual, { ignore_unavailable: 'true', allow_no_indices: 'true' }),
    );
  });
  // Elasticsearch 7 passes over frozen indices in silence too. Later ones deprecate the cure.
  const thawing = { ignore_throttled: 'false' };
  const thawed = await ask(nothing, { ...usual, ...thawing }).catch(() => first);
  const hasFrozen = numberAt(thawed, '_shards.total') > numberAt(first, '_shards.total');
  if (hasFrozen) Object.assign(usual, thawing);
  const shards = numberAt(check(hasFrozen ? thawed : first), '_shards.total');
  if (closed) {
    const remark = `${closed} is closed and was not searched, nor was any other closed index; open those that matter`;
    if (shards === 0) throw new Error(remark);
    observer.noted(cluster.name, remark);
  } else if (shards === 0 && gapsIn(first).length === 0) throw new Error(NO_INDEX);
  observer.opened(cluster.name);

  return {
    cluster,
    shards,
    check,
    search: (body, parameters) => ask(body, { ...usual, ...parameters }).then(check),
  };
}

export function hitsOf(answer: JsonObject): JsonObject[] {
  const hits = valueAt(answer, 'hits.hits');
  if (!Array.isArray(hits)) throw new Error("the answer is not a search's; check the URL");
  return hits.filter(isObject);
}

export const totalOf = (answer: JsonObject): number =>
  numberAt(answer, isObject(valueAt(answer, 'hits.total')) ? 'hits.total.value' : 'hits.total');

/** A partial answer has the status 200 too. */
function gapsIn(answer: JsonObject): string[] {
  const count = (path: string): number => numberAt(answer, path) || 0;
  const gaps: string[] = [];
  if (answer.timed_out) {
    gaps.push('the search timed out, so records may be missing; narrow the index pattern');
  }
  // A shard that no node holds is counted in neither.
  const lost = Math.max(
    count('_shards.failed'),
    count('_shards.total') - count('_shards.successful'),
  );
  if (lost > 0) {
    const failures = valueAt(answer, '_shards.failures');
    const [first] = Array.isArray(failures) ? failures.filter(isObject) : [];
    const reason = first && textAt(first, 'reason.reason', 'reason.type')?.slice(0, 300);
    const share = `${lost} of ${count('_shards.total')} shards failed`;
    gaps.push(`${share}, so records may be missing${reason ? `: ${reason}` : ''}`);
  }
  const skipped = count('_clusters.skipped') + count('_clusters.failed');
  if (skipped > 0) {
    const details = Object.entries(valueAt(answer, '_clusters.details') ?? {});
    const names = details.filter(([, { status }]) => /skipped|failed/.test(status));
    const which = names.length ? ` (${names.map(([name]) => name).join(', ')})` : '';
    const share = `${skipped} of ${count('_clusters.total')} clusters${which}`;
    gaps.push(`skipped ${share}, so records may be missing; give a remote cluster's own URL`);
  }
  return gaps;
}
