import type { Logger, Samples } from '../logger';
import { DT, SP } from '../sample-values';

export const brave: Logger = {
  idLabel: /x-b3-traceid/,
  context: /^(?<id>[\da-f]{32})[-/][\da-f]{16}(?:-[01d](?:-[\da-f]{16})?)?$/,
  names: { id: ['X-B3-TraceId'], routine: ['X-B3-SpanId', 'X-B3-ParentSpanId', 'X-Span-Export'] },
};

export const samples: Samples = {
  text: {
    'its context': [`${DT}.120 [@,${SP},${SP},true] [io-1] INFO a.Pay - paid`],
    'its label': [`${DT}.120 INFO [X-B3-TraceId=@] a.Pay - paid`],
  },
};
