import type { Level } from './level';
import type { Stamp } from './stamp';

/** What envelopes say of the text inside them. The text's own word comes first. */
export interface Label {
  /** A pod, container or process, with its replica. */
  readonly container?: string;
  readonly service?: string;
  /** The file that the line was taken from. */
  readonly file?: string;
  /** A name for the service, where nothing else gives one. */
  readonly group?: string;
  readonly stamp?: Stamp;
  readonly id?: string;
  readonly level?: Level;
}

/** A line without its envelopes. Where a shipper joined a stack, it has several lines of text. */
export interface Line {
  readonly text: string;
  readonly label: Label;
  /** Lines of one stream belong together, whatever lies between them. */
  readonly stream: string;
  /** The envelopes that were taken off, outermost first. */
  readonly opened: readonly object[];
  /** It is a record of its own, whatever its text looks like. */
  readonly isWhole?: boolean;
  /** It had no prefix, and goes on with the line before it. */
  readonly follows?: boolean;
  /** What the user should know of it. */
  readonly remark?: string;
  /** The line as a runtime wrote it that splits long lines, if one did. */
  readonly piece?: Piece;
}

export interface Piece extends Line {
  /** The stream's next line goes on with this one. */
  readonly isPartial: boolean;
  /** Undecoded, since the split can fall inside a character. */
  bytes?: Buffer;
}

/** A header and the lines that follow it, as one text. */
export interface Entry extends Label {
  text: string;
  /** Text past the limit for a record was left out. */
  cut: boolean;
  /** No logger's header begins it. */
  readonly isBare?: boolean;
}

// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*[mK]/g;

export const stripColour = (text: string): string =>
  text.includes('\x1b') ? text.replace(COLOUR, '') : text;

export function firstLineOf(text: string): string {
  const end = text.indexOf('\n');
  return end < 0 ? text : text.slice(0, end);
}
