// Controls, and the marks that reorder or break a line.
// eslint-disable-next-line no-control-regex
const ACTIVE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

const hex = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).padStart(digits, '0');

/** One line of log text, with whatever could act on a terminal spelled out. */
export const inert = (text: string): string =>
  text
    .replaceAll('\t', '    ')
    .replace(ACTIVE, (found) => (found > '\xff' ? `\\u${hex(found, 4)}` : `\\x${hex(found, 2)}`));

/** JSON.stringify leaves C1 controls and direction marks as they are. */
export const inertJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(ACTIVE, (found) =>
    found === '\n' ? found : `\\u${hex(found, 4)}`,
  );

const columnsOf = (character: string): number =>
  character < '\u0300' ? 1 : ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1;

/** Columns on a terminal, where a CJK character takes two. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += columnsOf(character);
  return width;
}

export const pad = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(0, width - widthOf(text)));

export function clip(text: string, width: number): string {
  if (text.length * 2 <= width || widthOf(text.slice(0, 4 * width + 4)) <= width) return text;
  return `${startOf(text, width - 1)}…`;
}

function startOf(text: string, width: number): string {
  let [kept, used] = ['', 0];
  for (const character of text) {
    used += columnsOf(character);
    if (used > width) break;
    kept += character;
  }
  return kept;
}

/** Rows of at most `width` columns, broken between words where one is near. */
export function wrap(text: string, width: number): string[] {
  const rows: string[] = [];
  let rest = text;
  while (rest.length * 2 > width && widthOf(rest.slice(0, 4 * width + 4)) > width) {
    const fitting = startOf(rest, width);
    const space = rest.lastIndexOf(' ', fitting.length);
    const end = space > fitting.length / 2 ? space : fitting.length;
    rows.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return rest || !rows.length ? [...rows, rest] : rows;
}

export const withCommas = (n: number): string => String(n).replace(/\B(?=(?:\d{3})+$)/g, ',');

export const count = (n: number, noun: string): string =>
  `${withCommas(n)} ${noun}${n === 1 ? '' : 's'}`;

/** Wrapped to `width`, if there is one, with `lead` before the first row and spaces before the rest. */
export const hanging = (lead: string, text: string, width = Infinity): string[] =>
  wrap(text, width - lead.length).map((row, at) => (at ? ' '.repeat(lead.length) : lead) + row);
