import type { Envelope, Samples } from '../envelope';
import { ISO, nanosOf, ZONE } from '../parts';

const LINE = new RegExp(
  String.raw`^(?<time>${ISO}(?:\.\d+)?${ZONE}) (?<stream>stdout|stderr) (?<tag>[FP])(?: |$)`,
);

/** The files of containerd and CRI-O. */
export const cri: Envelope = {
  prefixes: [{ pattern: LINE, isPartial: ({ tag }) => tag === 'P' }],
  split: /std(?:out|err) P /,
};

export const samples: Samples = {
  'a line': { wrap: (line, _, time) => `${nanosOf(time)} stdout F ${line}`, dates: true },
};
