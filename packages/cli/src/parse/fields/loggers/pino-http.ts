import { numberAt, toDuration } from '../../json';
import type { Logger, Samples } from '../logger';
import { MILLIS } from '../sample-values';

/** pino-http, nestjs-pino and Fastify. They log a failed request at the level of any other. */
export const pinoHttp: Logger = {
  names: {
    likelyId: [
      'req.headers.x-trace-id',
      'req.headers.traceparent',
      'req.id',
      'req.headers.x-request-id',
    ],
  },
  failure: /statusCode\W{1,6}5\d\d/,
  amend(fields, json) {
    if (json?.responseTime === undefined) return;
    const status = numberAt(json, 'res.statusCode') || undefined;
    fields.served = { status, durationMs: toDuration(json.responseTime) };
  },
};

export const samples: Samples = {
  structured: {
    "a request's id": [
      `{"level":30,"time":${MILLIS},"req":{"id":"@"},"res":{"statusCode":200},"responseTime":20,"msg":"paid"}`,
      { message: /^paid .*responseTime=20/ },
    ],
    'a counter, and the id in a header': [
      `{"level":30,"time":${MILLIS},"req":{"id":1,"headers":{"x-trace-id":"@"}},"msg":"paid"}`,
      { message: /^paid / },
    ],
  },
};
