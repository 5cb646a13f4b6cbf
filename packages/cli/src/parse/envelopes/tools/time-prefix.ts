import { STAMP } from '../../stamp';
import type { Envelope, Samples } from '../envelope';

const TIME = new RegExp(String.raw`^\[?(?<time>${STAMP}|1\d{12}(?=\t))\]?(?:[ \t]|$)`);

/** A second time before a logger's own: `ts`, and the short forms of Grafana, logcli and `aws logs tail`. */
export const timePrefix: Envelope = { prefixes: [{ pattern: TIME, needs: 'time' }] };

export const samples: Samples = {
  'with a tab': {
    wrap: (line, _, time) => `${time.replace('T', ' ').slice(0, -1)}\t${line}`,
    joins: true,
    stays: 'innermost',
  },
  'in whole seconds': {
    wrap: (line, _, time) => `${time.slice(0, 19)} ${line}`,
    joins: true,
    stays: 'innermost',
  },
};
