import type { Logger, Samples } from '../logger';

const NAME_AND_PID = /\((?:[\w.-]+\/)?\d+(?: on \S+)?\)/;

export const pinoPretty: Logger = {
  headerParts: [NAME_AND_PID],
  serviceInHeader: / \((?<service>[\w.-]+)\/\d+(?: on \S+)?\):/,
  // util.inspect prints them likewise, with two spaces.
  fieldsBelow: /\n(?: {2}| {4})?"?(?:trace_?id|span_?id|tracePlace)"?: \S+$/,
};

export const samples: Samples = {
  text: {
    'its default': [
      '[10:00:00.120] INFO (31): paid\n    traceId: "@"\n    spanId: "0.4"',
      { place: '0.4' },
    ],
    'a name': ['[10:00:00.120] INFO (pay/31): paid\n    traceId: "@"', { service: 'pay' }],
  },
};
