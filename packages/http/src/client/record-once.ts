import type { End } from '../settle';

type Fields = Record<string, unknown>;

/** The places of the requests that any copy of this package is recording. */
const IN_FLIGHT = Symbol.for('dubbo-trace.requests-in-flight.v1');
const inFlight = ((globalThis as { [IN_FLIGHT]?: Set<string> })[IN_FLIGHT] ??= new Set());

function placeIn(headers: Fields): string | undefined {
  const place = headers.tlogSpanId ?? headers.tlogspanid;
  return place ? `${headers.tlogTraceId ?? headers.tlogtraceid} ${place}` : undefined;
}

/**
 * A request that passes two of our wrappers is recorded by the outer one. Other wrappers between
 * them may copy anything, so the inner one knows the request by the place in its headers.
 */
export function recordOnce(theirs: Fields, sent: Fields, end: End): End | undefined {
  const given = placeIn(theirs);
  if (given !== undefined) return inFlight.has(given) ? undefined : end;
  const place = placeIn(sent);
  if (place === undefined) return end;
  inFlight.add(place);
  return (ending) => {
    inFlight.delete(place);
    end(ending);
  };
}
