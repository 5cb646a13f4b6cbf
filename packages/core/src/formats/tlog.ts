import { sharedOf, type Scope } from '../scope';
import { parseTraceId } from '../trace-id';
import { fieldText, type Arrived, type Fields, type Format } from './format';

const ROOT_SPAN = '0';
const SPAN_ID = /^\d+(?:\.\d+)*$/;
const MAX_SPAN_LENGTH = 512;

// `preIvkApp`, `preIvkHost` and `preIp` describe the direct caller, so they are not passed on.
function nextChild(arrived: Arrived | undefined, scope: Scope): Fields {
  return {
    tlogTraceId: arrived?.traceId ?? scope.traceId,
    tlogSpanId: `${arrived?.spanId ?? ROOT_SPAN}.${++sharedOf(scope).children}`,
  };
}

/** TLog. The calls of span `0.1` are `0.1.1`, `0.1.2` and so on, counted across branches. */
export const tlog: Format = {
  name: 'tlog',
  keys: ['tlogtraceid', 'tlogspanid'],

  read(found) {
    if (fieldText(found.tlogtraceid) === '') return undefined;
    const traceId = parseTraceId(found.tlogtraceid);
    const spanId = fieldText(found.tlogspanid) || ROOT_SPAN;
    if (!traceId || spanId.length > MAX_SPAN_LENGTH || !SPAN_ID.test(spanId)) return 'malformed';
    const fields = { tlogTraceId: traceId, tlogSpanId: spanId };
    return { format: tlog, traceId, spanId, sampled: undefined, fields };
  },

  next: nextChild,
  originate: ({ scope }, arrived) => nextChild(arrived, scope),
};
