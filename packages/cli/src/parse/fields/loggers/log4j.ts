import { isObject, numberAt, textAt, valueText, type JsonObject } from '../../json';
import type { Logger, Samples } from '../logger';
import { DT, MILLIS, SECONDS, SP } from '../sample-values';

const LOCATION = /\([\w$.]+:\d+\)/;

export const log4j: Logger = {
  headerParts: [LOCATION],
  names: {
    time: ['timeMillis'],
    scope: ['contextMap'],
    routine: ['instant', 'threadId', 'threadPriority', 'loggerFqcn', 'endOfBatch'],
  },
  respell(json) {
    const { instant, contextMap } = json;
    if (!isObject(instant) && !Array.isArray(contextMap)) return undefined;
    return {
      ...json,
      ...(isObject(instant) && { time: millisOf(instant) }),
      // propertiesAsList
      ...(Array.isArray(contextMap) && {
        contextMap: Object.fromEntries(
          contextMap.filter(isObject).map((at) => [textAt(at, 'key'), at.value]),
        ),
      }),
    };
  },
  stackOf(error) {
    const frames = error.extendedStackTrace;
    if (!Array.isArray(frames)) return textAt(error, 'extendedStackTrace');
    const lines = frames.filter(isObject).map((frame) => {
      const [type, method, file, line] = ['class', 'method', 'file', 'line'].map((key) =>
        valueText(frame[key] ?? '?'),
      );
      return `\tat ${type}.${method}(${file}:${line})`;
    });
    return [`${textAt(error, 'name') ?? ''}: ${textAt(error, 'message') ?? ''}`, ...lines].join(
      '\n',
    );
  },
};

const millisOf = (instant: JsonObject): number =>
  numberAt(instant, 'epochSecond') * 1000 + (numberAt(instant, 'nanoOfSecond') || 0) / 1e6;

export const samples: Samples = {
  text: {
    'version 1': [`${DT},120 [@:${SP}:${SP}]  INFO [io-1] (Pay.java:31) -paid`],
    'its default': ['1234 [io-1] INFO a.Pay [@] - paid', { time: null }],
  },
  structured: {
    JsonLayout: [
      `{"instant":{"epochSecond":${SECONDS},"nanoOfSecond":120000000},"level":"INFO","message":"paid","contextMap":{"traceId":"@"}}`,
    ],
    'many lines': [
      `{\n  "timeMillis" : ${MILLIS},\n  "level" : "INFO",\n  "message" : "paid",\n  "contextMap" : {\n    "traceId" : "@"\n  }\n}`,
    ],
    'a list': [
      `{"timeMillis":${MILLIS},"level":"INFO","message":"paid","contextMap":[{"key":"traceId","value":"@"}]}`,
    ],
  },
};
