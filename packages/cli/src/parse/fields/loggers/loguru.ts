import type { Logger, Samples } from '../logger';
import { DT, SECONDS } from '../sample-values';

/** With `serialize`, it writes its line as `text`, and what was bound to the logger only beside that. */
export const loguru: Logger = {
  names: {
    time: ['record.time.timestamp'],
    level: ['record.level.name'],
    scope: ['record.extra'],
    routine: ['record.*'],
  },
};

export const samples: Samples = {
  text: { 'a pattern with the id': [`${DT}.120 | INFO     | @ | a.pay:take:7 - paid`] },
  structured: {
    serialized: [
      `{"text":"paid","record":{"extra":{"trace_id":"@"},"level":{"name":"INFO","no":20},"time":{"timestamp":${SECONDS}.12}}}`,
    ],
  },
};
