import type { Envelope, Samples } from '../envelope';
import { NO_LEVEL_OR_ID } from '../parts';

const HOST = new RegExp(
  String.raw`^${NO_LEVEL_OR_ID}(?![\da-f-]{16,}:)(?<container>[a-zA-Z][\w.-]{0,63}|\d{1,3}(?:\.\d{1,3}){3}): ?`,
);

/** A machine's name before each line, as pdsh and clush print it, or a file's that has no extension. */
export const pdsh: Envelope = { prefixes: [{ pattern: HOST, needs: 'time' }] };

export const samples: Samples = {
  'a name': { wrap: (line, service) => `${service}-1: ${line}`, names: true, stays: 'innermost' },
};
