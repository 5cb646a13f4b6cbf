import type { Logger, Samples } from '../logger';
import { MILLIS } from '../sample-values';

export const datadog: Logger = {
  names: { id: ['dd.trace_id'], service: ['dd.service'], routine: ['dd.*'] },
};

export const samples: Samples = {
  structured: {
    injected: [
      `{"level":30,"time":${MILLIS},"dd":{"trace_id":"@","span_id":"1","service":"pay"},"msg":"paid"}`,
      { service: 'pay' },
    ],
  },
};
