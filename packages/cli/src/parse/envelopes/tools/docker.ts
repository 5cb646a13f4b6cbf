import type { Envelope, Samples } from '../envelope';
import { json, nanosOf } from '../parts';

const KEYS = ['log', 'stream', 'time', 'attrs'];
const CUT_SHORT = /^\{"log": ?"[^"\\]*(?:\\(?:u[\da-f]{4}|[^u])[^"\\]*)*/i;

/** Docker's json-file driver. A line with no break at its end is a part of a longer one. */
export const docker: Envelope = {
  shipper: {
    marks: ['log'],
    confirm: (document) =>
      typeof document.log === 'string' &&
      'stream' in document &&
      Object.keys(document).every((key) => KEYS.includes(key)),
    text: ['log'],
    time: ['time'],
    stream: ['stream'],
    own: KEYS,
    isPartial: ({ log }) => !String(log).endsWith('\n'),
  },
  mend(text) {
    const start = CUT_SHORT.exec(text)?.[0];
    return start && `${start}","stream":"stdout"}`;
  },
  split: /(?<!\\n)", ?"stream"/,
};

export const samples: Samples = {
  'json-file': {
    wrap: (line, _, time) => json({ log: `${line}\n`, stream: 'stdout', time: nanosOf(time) }),
    dates: true,
  },
};
