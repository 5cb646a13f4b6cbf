import type { Logger, Samples } from '../logger';
import { WHOLE_SECOND } from '../sample-values';

const NAME_AND_PID = /\[Nest\] +\d+ +-/;

/** Nest writes the time as the machine's language does. */
export const nest: Logger = { start: /\[Nest\] /, headerParts: [NAME_AND_PID] };

export const samples: Samples = {
  text: {
    America: ['[Nest] 31  - 03/05/2026, 10:00:00 AM     LOG [Pay] [@] paid', WHOLE_SECOND],
    Britain: ['[Nest] 31  - 05/03/2026, 10:00:00     LOG [Pay] [@] paid', WHOLE_SECOND],
    China: ['[Nest] 31  - 2026/03/05 上午10:00:00     LOG [Pay] [@] paid', WHOLE_SECOND],
    Korea: ['[Nest] 31  - 2026. 03. 05. 오전 10:00:00     LOG [Pay] [@] paid', WHOLE_SECOND],
    Canada: ['[Nest] 31  - 2026-03-05, 10:00:00 a.m.     LOG [Pay] [@] paid', WHOLE_SECOND],
  },
};
