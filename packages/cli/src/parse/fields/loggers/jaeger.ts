import type { Logger, Samples } from '../logger';
import { DT, MILLIS, SP } from '../sample-values';

/** Jaeger prints a span as `id:span:parent:flags`, and may escape the colons in a header. */
export const jaeger: Logger = {
  idLabel: /uber-trace-id/,
  context: /^(?<id>[\da-f]{15,32})(?:(?::|%3A)[\da-f]{1,16}){2}(?::|%3A)[\da-f]{1,2}$/,
  joined: { after: /:[\da-f]{1,16}:[\da-f]{1,16}:[\da-f]{1,2}\b/ },
  idInMessage: /^Span reported: (?<id>[\da-f:]+) /,
  names: { id: ['uber-trace-id'] },
};

export const samples: Samples = {
  text: {
    'a label': [`${DT}.120 INFO [traceId=@:${SP}:0:1] a.Pay - paid`],
    'its reporter': [
      `${DT}.120 INFO i.j.LoggingReporter - Span reported: @:f067aa0ba902b7:0:1 - paid`,
      { message: /^Span reported/ },
    ],
  },
  structured: {
    'its header': [`{"time":${MILLIS},"level":"info","uber-trace-id":"@:${SP}:0:1","msg":"paid"}`],
    'its header, escaped': [
      `{"time":${MILLIS},"level":"info","uber-trace-id":"@%3A${SP}%3A0%3A1","msg":"paid"}`,
    ],
  },
};
