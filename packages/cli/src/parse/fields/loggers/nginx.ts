import type { Logger, Samples } from '../logger';
import { WHOLE_SECOND } from '../sample-values';

const CLIENT = /^[\da-f.:]+ \S+ \S+(?= \[\d\d\/)/;

/** The combined access log, with the id last. */
export const nginx: Logger = {
  start: CLIENT,
  headerParts: [CLIENT],
  idInMessage: /^"[A-Z]+ \S+ HTTP\/[\d.]+" \d{3} .{0,2000} "?(?<id>[\da-f]{32}|[\da-f-]{36})"?$/,
  names: { time: ['time_iso8601', 'time_local'] },
};

export const samples: Samples = {
  structured: {
    combined: [
      '::1 - - [05/Mar/2026:10:00:00 +0800] "GET /paid HTTP/1.1" 200 5 "-" "curl" @',
      { ...WHOLE_SECOND, level: null, message: /^"GET/ },
    ],
  },
};
