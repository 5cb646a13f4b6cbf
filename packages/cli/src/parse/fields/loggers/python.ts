import type { Logger, Samples } from '../logger';
import { DT, UTC } from '../sample-values';

/** python-json-logger and structlog. */
export const python: Logger = {
  names: { time: ['asctime'], level: ['levelname'], message: ['event'], stack: ['exc_info'] },
};

export const samples: Samples = {
  structured: {
    'python-json-logger': [
      `{"asctime":"${DT},120","levelname":"INFO","message":"paid","otelTraceID":"@"}`,
    ],
    structlog: [`{"event":"paid","level":"info","timestamp":"${UTC}.120000Z","trace_id":"@"}`],
  },
};
