import { numberAt, textAt, type JsonObject } from '../parse/json';
import { RecordedServices } from '../parse/recorded-services';
import { probeFor } from '../read/probe';
import { causeOf, type Source } from '../read/source';
import type { Cluster } from './client';
import { entriesIn, isLoneFrame, originOf } from './documents';
import { fieldsOf, type Fields } from './fields';
import { openIndices, type Indices } from './indices';
import { LookAhead } from './look-ahead';
import { Omissions } from './omissions';
import { eachPage } from './paging';
import { planFor } from './plan';

/** Only `find` has more hits than this, and a record that comes twice changes none of its lines. */
const MOST_REMEMBERED = 200_000;

export function clusterSource(cluster: Cluster, thorough: boolean, key?: string): Source {
  let opened: Promise<[Indices, Fields]> | undefined;
  const services = new RecordedServices();

  const read: Source['read'] = async (wanted, emit, observer) => {
    opened ??= openIndices(cluster, observer).then(async (indices) => [
      indices,
      await fieldsOf(cluster),
    ]);
    const [indices, fields] = await opened;
    const { span, queries, caveats } = await planFor(wanted, indices, fields, { thorough, key });
    const omissions = new Omissions(indices, fields);
    const probe = probeFor(wanted, undefined);
    const isNew = queries ? firstSight() : (): boolean => true;
    for (const query of queries ?? [{ match_all: {} }]) {
      await eachPage(indices, { bool: { filter: [span, query] } }, (hits) => {
        for (const hit of hits.filter(isNew).sort(byOffset)) {
          const entries = entriesIn(hit, probe);
          omissions.see(hit, entries);
          for (const entry of entries) {
            // In a file it is a part of a record, and not one more record without an id.
            if (wanted.kind !== 'all' || !isLoneFrame(entry))
              emit(entry, originOf(hit, cluster.name, services));
          }
        }
      });
    }
    await omissions.report(observer, !queries);
    for (const caveat of caveats) observer.noted(cluster.name, caveat);
  };
  return {
    canReadTwice: true,
    read(wanted, emit, observer) {
      const ahead = new LookAhead(services, emit);
      return read(wanted, (entry, origin) => ahead.add(entry, origin), observer)
        .finally(() => ahead.release())
        .catch((error) => observer.failed(cluster.name, causeOf(error)));
    },
  };
}

/** A document can answer several queries. */
function firstSight(): (hit: JsonObject) => boolean {
  const seen = new Set<string>();
  return (hit) => {
    const key = `${textAt(hit, '_index')}/${textAt(hit, '_routing')}/${textAt(hit, '_id')}`;
    if (seen.has(key)) return false;
    if (seen.size < MOST_REMEMBERED) seen.add(key);
    return true;
  };
}

/** Shards lose the order of lines that share a millisecond. Filebeat's offset restores it. */
const byOffset = (a: JsonObject, b: JsonObject): number =>
  (numberAt(a, '_source.log.offset') || 0) - (numberAt(b, '_source.log.offset') || 0);
