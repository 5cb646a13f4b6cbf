import { parseObject } from '../../json';
import type { Logger, Samples } from '../logger';
import { LOCAL } from '../sample-values';

const START = /^(?:time|ts|level)=/;
const PAIR = /([\w.@-]+)=("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]*)(?: +|$)/y;

/** A line that is all `key=value`, as Go's logrus and slog write it. */
export const logfmt: Logger = {
  start: START,
  toJson(line) {
    if (!START.test(line)) return undefined;
    const fields = new Map<string, unknown>();
    for (PAIR.lastIndex = 0; PAIR.lastIndex < line.length;) {
      const [, key, value = ''] = PAIR.exec(line) ?? [];
      if (!key) return undefined;
      fields.set(key, value.startsWith('"') ? (parseObject(`{"v":${value}}`)?.v ?? value) : value);
    }
    return Object.fromEntries(fields);
  },
};

export const samples: Samples = {
  structured: { logrus: [`time="${LOCAL}.120+08:00" level=info msg="paid" trace_id=@`] },
};
