import { toLevel } from '../../level';
import { findStamp } from '../../stamp';
import type { Logger, Samples } from '../logger';

const HEADER =
  /^(?<letter>[IWEF])(?<month>[01]\d)(?<day>[0-3]\d) (?<clock>[\d:]{8}\.\d{6}) +\d+ \S+:\d+\] ?/;
const LEVELS = ['INFO', 'WARN', 'ERROR', 'FATAL'];

/** glog, and klog after it. */
export const glog: Logger = {
  start: /[IWEF]\d{4} [\d:]{8}\./,
  failure: /\b[EF]\d{4} \d\d:/,
  read(text) {
    const match = HEADER.exec(text);
    if (!match) return undefined;
    const { letter, month, day, clock } = match.groups ?? {};
    const level = toLevel(LEVELS.find(([initial]) => initial === letter));
    return {
      stamp: findStamp(`${month}-${day} ${clock}`),
      level,
      ids: [],
      message: text.slice(match[0].length),
    };
  },
};

export const samples: Samples = {
  text: {
    'its default': [
      'W0305 10:00:00.120000   7 pay.go:3] traceId=@ paid',
      { level: 'WARN', message: 'traceId=@ paid' },
    ],
  },
};
