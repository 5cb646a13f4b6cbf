// On random hex, a regular expression mispredicts a branch at every other character, and was a
// quarter of the cost of a hop. Looking characters up in a table has no such branch.

/** What `combine` gives for a character that is not in the table. */
export const NOT_IN_TABLE = 0x80;

/** Maps each of `characters` to its position, which must stay below 128. */
export function charTable(characters: string): Uint8Array {
  const table = new Uint8Array(128).fill(NOT_IN_TABLE);
  for (let i = 0; i < characters.length; i++) table[characters.charCodeAt(i)] = i;
  return table;
}

/** The bitwise OR of the table's values for a range of `text`: below NOT_IN_TABLE if all are in it. */
export function combine(table: Uint8Array, text: string, start: number, end: number): number {
  let bits = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    bits |= (table[code & 0x7f] as number) | (code & ~0x7f);
  }
  return bits;
}
