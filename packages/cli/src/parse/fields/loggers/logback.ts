import type { Logger, Samples } from '../logger';
import { DT, MILLIS, SP } from '../sample-values';

/** logback's patterns are free-form, and are the general reader's. This is its JsonEncoder. */
export const logback: Logger = {
  names: {
    message: ['formattedMessage'],
    logger: ['loggerName'],
    thread: ['threadName'],
    routine: ['sequenceNumber', 'nanoseconds', 'context.birthdate'],
  },
};

export const samples: Samples = {
  text: {
    'our own': [`${DT},120 INFO  [traceId=@] [spanId=0.1] a.Pay - paid`, { place: '0.1' }],
    'ours beside a tracer': [
      `${DT},120 INFO  [traceId=@] [spanId=${SP}] [tracePlace=0.3] Pay - paid`,
      { place: '0.3' },
    ],
    'a bare MDC': [`${DT}.120 [io-1] [@] INFO a.Pay - paid`],
    'the time only': ['10:00:00.120 [io-1] [@] INFO a.Pay - paid'],
    'the level first': [`[ INFO ] [${DT},120] [io-1] [@] a.Pay [31] - paid`],
    pipes: [`${DT},120|INFO |@|io-1|a.Pay|31|paid`],
    'two lines': [`INFO  ${DT}.120 [-io-1][*@][a.Pay]:\npaid`],
    'the level on a line of its own': [`[@] ${DT}.120 a.Pay \n[INFO] \npaid`],
    "Dubbo's samples": [`[05/03/26 10:00:00:120 CST] main  INFO a.Pay [@, ${SP}]: paid`],
  },
  structured: {
    JsonEncoder: [
      `{"sequenceNumber":0,"timestamp":${MILLIS},"level":"INFO","threadName":"io-1","loggerName":"a.Pay","mdc":{"traceId":"@"},"formattedMessage":"paid"}`,
    ],
  },
};
