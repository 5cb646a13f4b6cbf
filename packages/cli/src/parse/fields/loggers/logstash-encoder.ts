import type { Logger, Samples } from '../logger';
import { LOCAL } from '../sample-values';

export const logstashEncoder: Logger = {
  names: {
    stack: ['stack_trace'],
    logger: ['logger_name'],
    thread: ['thread_name'],
    routine: ['@version', 'level_value'],
  },
};

export const samples: Samples = {
  structured: {
    'its default': [
      `{"@timestamp":"${LOCAL}.120+08:00","message":"paid","level":"INFO","traceId":"@"}`,
    ],
  },
};
