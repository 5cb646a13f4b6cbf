import type { Envelope, Samples } from '../envelope';
import { ISO, nanosOf, podOf, ZONE } from '../parts';

const POD = /^\[pod\/(?<container>[\w.-]+\/[\w.-]+)\](?: |$)/;
// Runtimes print nanoseconds, which tells their time from a logger's own.
const TIME = new RegExp(String.raw`^(?<time>${ISO}\.\d{7,9}${ZONE})(?: |$)`);

/** `--prefix` and `--timestamps`. Docker and stern print the same time. */
export const kubectl: Envelope = {
  prefixes: [{ pattern: POD }, { pattern: TIME }],
  chatter: /^Defaulted container "[\w-]+" out of: /,
};

export const samples: Samples = {
  '--prefix': { wrap: (line, service) => `[pod/${podOf(service)}/app] ${line}`, names: true },
  '--timestamps': { wrap: (line, _, time) => `${nanosOf(time)} ${line}`, dates: true },
};
