import type { Logger, Samples } from '../logger';
import { UTC } from '../sample-values';

/** The Elastic Common Schema. */
export const ecs: Logger = {
  names: {
    level: ['log.level'],
    service: ['service.name'],
    stack: ['error.stack_trace', 'error.stacktrace'],
    logger: ['log.logger'],
    thread: ['process.thread.name'],
    id: ['trace.id'],
    routine: ['ecs.*', 'log.*', 'process.*', 'service.*', 'event.*', 'span.id', 'transaction.id'],
  },
};

export const samples: Samples = {
  structured: {
    dotted: [
      `{"@timestamp":"${UTC}.120Z","log.level":"INFO","message":"paid","trace.id":"@","service.name":"pay"}`,
      { service: 'pay' },
    ],
    nested: [
      `{"@timestamp":"${UTC}.120Z","log":{"level":"INFO"},"message":"paid","trace":{"id":"@"}}`,
    ],
  },
};
