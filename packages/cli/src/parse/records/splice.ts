import { MAX_RECORD_LENGTH } from '../../limits';
import { stripColour, type Line, type Piece } from '../line';
import { beginsWithHeader } from './record-start';

/** What a splice needs of the file that it works in. */
export interface Opener {
  decode(bytes: Buffer): string;
  /** Takes off the envelopes that are still around a line. */
  open(line: Line): Line;
}

/** Joins the parts of a stream's line that a runtime split. */
export class Splice {
  private first: Piece | undefined;
  private parts: Buffer[] = [];
  private size = 0;
  private isUndecoded = false;

  get isOpen(): boolean {
    return this.first !== undefined;
  }

  /** Whether the rest of the open line is missing, as after grep: a later record has begun. */
  isBrokenBy({ piece }: Line): boolean {
    if (!this.first || !piece) return false;
    const isLater = (piece.label.stamp?.ms ?? 0) > (this.first.label.stamp?.ms ?? 0);
    return isLater && beginsWithHeader(stripColour(piece.text));
  }

  /** Gives the whole line once its last part has come. */
  add(line: Line, opener: Opener): Line | undefined {
    const { piece } = line;
    if (!piece || (!piece.isPartial && !this.first)) return line;
    this.first ??= piece;
    if (this.size <= 4 * MAX_RECORD_LENGTH) {
      const part = piece.bytes ?? Buffer.from(piece.text);
      this.parts.push(part);
      this.size += part.length;
      this.isUndecoded ||= !!piece.bytes;
    }
    return piece.isPartial ? undefined : this.close(opener);
  }

  close(opener: Opener): Line | undefined {
    const { first, parts, isUndecoded } = this;
    if (!first) return undefined;
    [this.first, this.parts, this.size, this.isUndecoded] = [undefined, [], 0, false];
    const bytes = Buffer.concat(parts);
    return opener.open({ ...first, text: isUndecoded ? opener.decode(bytes) : bytes.toString() });
  }
}

/** The lines that were not split. A part can begin with anything, so it is no sample. */
export function withoutParts(lines: readonly Line[]): Line[] {
  const open = new Set<string>();
  return lines.filter(({ piece }) => {
    if (piece?.isPartial) open.add(piece.stream);
    return !piece || !(piece.isPartial || open.delete(piece.stream));
  });
}
