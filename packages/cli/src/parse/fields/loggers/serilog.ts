import type { Logger, Samples } from '../logger';
import { DT, UTC } from '../sample-values';

export const serilog: Logger = {
  names: {
    time: ['@t'],
    level: ['@l', 'LogLevel'],
    message: ['@m', 'RenderedMessage', '@mt', 'MessageTemplate'],
    stack: ['@x'],
    logger: ['SourceContext'],
    id: ['@tr'],
    scope: ['Properties'],
    routine: ['@sp', '@i'],
  },
};

export const samples: Samples = {
  text: { 'its default': [`${DT}.120 +08:00 [INF] [@] paid`] },
  structured: { compact: [`{"@t":"${UTC}.1200000Z","@m":"paid","@l":"Information","@tr":"@"}`] },
};
