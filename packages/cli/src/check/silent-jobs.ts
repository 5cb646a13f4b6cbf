import { isCallers, likeName } from '../story/call';
import { groupBy } from '../story/group-by';
import type { Evidence } from './arrivals';
import type { Break } from './breaks';
import { keyOf, MOST_NAMES } from './hosts';

/**
 * Leaves out the lone calls that may be those of a traced job which logs nothing. A service that
 * always gets an id never marks one as new, so its records look like an earlier release's. Where
 * others do mark theirs, a lone call needs a second sign.
 */
export function withoutSilentJobs(lone: Break[], { sample, hosts, services }: Evidence): Break[] {
  if (!lone.length || ![...services.values()].some(({ marksNewIds }) => marksNewIds)) return lone;
  const unserved = groupBy(
    sample.calls.filter(
      (call) =>
        isCallers(call) &&
        sample.covers(call.start) &&
        hosts.traceOf(call).every((other) => isCallers(other) || other.service !== call.service),
    ),
    keyOf,
  );
  return lone.filter(({ service, callKind: kind, name, count }, index) => {
    // A line with no id comes about as often, which one of start-up does not.
    const lines = services.get(service)?.withoutId[0]?.count ?? 0;
    if (lines >= Math.max(2, count / 2)) return true;
    const guests = unserved.get(keyOf({ service, kind, name: likeName({ kind, name }) }));
    return (
      index < MOST_NAMES &&
      !!guests &&
      !!hosts.partnerOf(guests, (host) => host.service === service)
    );
  });
}
