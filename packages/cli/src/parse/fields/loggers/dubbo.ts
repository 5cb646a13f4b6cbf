import type { Logger, Samples } from '../logger';
import { DT } from '../sample-values';

/** Dubbo's own messages. Its warning of a slow call lists the attachments, one to a line. */
export const dubbo: Logger = { laterLine: /^[\w.-]+=[^\s;]*;$/ };

export const samples: Samples = {
  text: {
    'a slow call': [
      `${DT},120 INFO [traceId=@] a.Profiler - paid\ninvocation context:\nX-B3-TraceId=5c5c;`,
      { message: 'paid\ninvocation context:\nX-B3-TraceId=5c5c;' },
    ],
  },
};
