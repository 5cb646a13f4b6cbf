import type { Ids } from '../keep/ids';
import { isCallers } from '../story/call';
import { groupBy } from '../story/group-by';
import { breakOf, type Break } from './breaks';
import { keyOf, type Hosts } from './hosts';
import type { Sample, Timed } from './sample';

/** Calls for each id, below which they may be work that a request left running. */
const LEAST_SHARERS = 3;

/**
 * Finds ids that stuck to a connection or a thread: the calls of later requests, one for each,
 * carry the id of one that has long ended.
 */
export function outlivedBreaks(sample: Sample, hosts: Hosts, ids: Ids): Break[] {
  const isLate = (call: Timed): boolean => {
    const trace = hosts.traceOf(call);
    const served = trace.filter((other) => !isCallers(other) && other.service === call.service);
    return served.length > 0 && served.every(({ end }) => end < call.start);
  };
  const late = sample.calls.filter(
    (call) => isCallers(call) && sample.covers(call.start) && isLate(call),
  );
  return [...groupBy(late, keyOf).values()].flatMap((calls) => {
    const [{ service, kind, name, request }] = calls as [Timed];
    if (calls.length < LEAST_SHARERS * new Set(calls.map((call) => call.request)).size) return [];
    if (!hosts.partnerOf(calls, (host) => host.service === service)) return [];
    const seen = { service, kind, name, count: calls.length, traceId: ids.at(request) };
    return breakOf(seen, 'shared-id', { likely: true, how: { is: 'outlived' } });
  });
}
