export const NOT_HEX = 16;

const VALUES = new Uint8Array(128).fill(NOT_HEX);
for (let value = 0; value < 16; value++) VALUES[value.toString(16).charCodeAt(0)] = value;

/**
 * The bitwise OR of the lower-case hex digits in a range of `text`: 0 if all are zeros, and NOT_HEX
 * or more if any is no digit. On random hex, a regular expression mispredicts a branch at every
 * other character, which would be a quarter of the cost of a hop.
 */
export function combineHex(text: string, start: number, end: number): number {
  let bits = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    bits |= (VALUES[code & 0x7f] as number) | (code & ~0x7f);
  }
  return bits;
}
