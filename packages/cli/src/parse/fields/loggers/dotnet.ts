import type { Logger, Samples } from '../logger';
import { DT } from '../sample-values';

/** The console of Microsoft.Extensions.Logging, which prints no time unless it is told to. */
export const dotnet: Logger = {
  start: /(?:trce|dbug|info|warn|fail|crit): [\w.+]+\[\d+\]/,
  fieldsBelow: /\n +=> (?:SpanId:\w+, )?TraceId:[\w-]+(?:, ParentId:\w+)?/,
};

export const samples: Samples = {
  text: {
    'a failure with its scopes': [
      `${DT}.120 fail: Shop.Pay[0]\n      => TraceId:@\n      paid`,
      { level: 'ERROR', message: 'Shop.Pay[0]\n      paid' },
    ],
  },
};
