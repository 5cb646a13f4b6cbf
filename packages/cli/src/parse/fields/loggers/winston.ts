import type { Logger, Samples } from '../logger';
import { LOCAL } from '../sample-values';

export const winston: Logger = {
  start: /(?:info|warn|error|debug): /,
  names: { scope: ['metadata', 'message'] },
};

export const samples: Samples = {
  structured: {
    'its default': ['{"level":"info","message":"paid","traceId":"@"}', { time: null }],
    'under pm2': [`${LOCAL}.120: {"level":"info","message":"paid","traceId":"@"}`],
  },
};
