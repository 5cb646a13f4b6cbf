import type { Envelope, Samples } from '../envelope';

/** A block of code or a quotation, as a ticket or a mail has it. */
export const markdown: Envelope = {
  prefixes: [
    { pattern: /^ {4}/, needs: 'header' },
    { pattern: /^>(?: |$)/, needs: 'header' },
  ],
};

export const samples: Samples = {
  indented: { wrap: (line) => `    ${line}`, stays: 'outermost' },
  quoted: { wrap: (line) => `> ${line}`, stays: 'outermost' },
};
