import { FRAME, isCause, isHeading, unwrapped, withoutPackages } from '../story/exceptions';
import { bareFrame, isLibraryFrame } from './frames';
import { clip, count, inert, widthOf, wrap } from './text';

/** Rows that a line may take: a record's first, an exception's, and any other. */
const ROWS = { first: 3, exception: 2, other: 1 };
/** Lines of one record that are kept, beside its exceptions. */
const MOST_OTHER_LINES = 10;
/** The app's frames that are kept of one exception, each once however deep it recursed. */
const MOST_FRAMES = 30;
const OMITTED = /^\s*\.\.\. \d+ (?:more|common frames omitted|lines? matching cause stack trace)/;
const AFTER_TYPE = /(?<=(?:Exception|Error): ).*/;
/** A frame is cut in its middle, as its end names the file and the line. */
const FRAME_END = 32;

export interface Row {
  readonly text: string;
  readonly kind: 'text' | 'frame' | 'note';
}

/** Fits a story's text to a terminal, and counts what it leaves out. */
export class Folder {
  readonly folded = { frames: 0, lines: 0, calls: 0, cut: 0 };
  /** The exceptions and the lists of frames that the story has shown. */
  private readonly shown = new Set<string>();

  /** How much was folded, if anything. */
  get note(): string | undefined {
    const { frames, lines, calls, cut } = this.folded;
    const parts = [
      frames && count(frames, 'stack frame'),
      lines && count(lines, 'other line'),
      calls && count(calls, 'call'),
      cut && `parts of ${count(cut, 'long line')}`,
    ].filter(Boolean);
    return parts.length ? `Folded: ${parts.join(', ')}. --full shows everything.` : undefined;
  }

  /** The first line of a record, which has `firstRoom` columns on its first row. */
  first(line: string, firstRoom: number, room: number): string[] {
    const text = inert(line);
    if (widthOf(text) <= firstRoom) return [text];
    const own = inert(unwrapped(line) || line);
    const { cut } = this.folded;
    const rows = this.fit(own, firstRoom, room, ROWS.first);
    if (own !== text.trim()) this.folded.cut = cut + 1;
    return rows;
  }

  /** The lines of a record after its `first`. */
  below(first: string, lines: string[], room: number): Row[] {
    const rows: Row[] = [];
    const left = { frames: 0, lines: 0 };
    const own = new Set([unwrapped(first)]);
    let [others, isRepeat, hasException] = [0, false, false];
    for (const { line, frames, isException } of sectionsOf(lines)) {
      const text = (isException && unwrapped(line)) || line;
      const apps = frames.filter((frame) => !isLibraryFrame(frame));
      const isNewStack = apps.length > 0 && this.isNew(apps.map(bareFrame).join('\n'));
      let isKept: boolean;
      if (isException) {
        isRepeat = !this.isNew(text.replace(/^caused by: /i, '').slice(0, 300));
        isKept = !own.has(text) && (!isRepeat || isNewStack || !hasException);
        hasException = true;
      } else {
        // What follows an exception is the rest of its message, and is repeated with it.
        isKept = !isRepeat && !(hasException && own.has(text)) && others++ < MOST_OTHER_LINES;
      }
      if (hasException) own.add(text);
      const kept = isNewStack ? [...new Set(apps)].slice(0, MOST_FRAMES) : [];
      if (text && isKept) rows.push(...this.textRows(text, room, isException));
      else if (text) left.lines++;
      rows.push(...kept.map((frame): Row => ({ text: frameRow(frame, room), kind: 'frame' })));
      left.frames += frames.length - kept.length;
    }
    this.folded.frames += left.frames;
    this.folded.lines += left.lines;
    const what = [
      left.frames && count(left.frames, 'frame'),
      left.lines && count(left.lines, 'line'),
    ]
      .filter(Boolean)
      .join(' and ');
    return what ? [...rows, { text: `    … ${what} folded`, kind: 'note' }] : rows;
  }

  private textRows(line: string, room: number, isException: boolean): Row[] {
    let text = inert(line);
    // The types that an exception's message repeats leave no room for its reason.
    if (isException && widthOf(text) > room) text = text.replace(AFTER_TYPE, withoutPackages);
    return this.fit(text, room, room - 2, isException ? ROWS.exception : ROWS.other).map(
      (row, at) => ({ text: at ? `  ${row}` : row, kind: 'text' }),
    );
  }

  /** At most `most` rows, of which the first has a width of its own. */
  private fit(line: string, firstRoom: number, room: number, most: number): string[] {
    const text = line.slice(0, 2 * (firstRoom + room * most));
    const [head = ''] = wrap(text, firstRoom);
    const rest = text.slice(head.length).trimStart();
    const rows = rest ? [head, ...wrap(rest, room)] : [head];
    if (rows.length <= most && text === line) return rows;
    this.folded.cut++;
    const last = `${rows.slice(most - 1).join(' ')} …`;
    return [...rows.slice(0, most - 1), clip(last, most > 1 ? room : firstRoom)];
  }

  private isNew(key = ''): boolean {
    return this.shown.size < this.shown.add(key).size;
  }
}

/** A line that is not a frame, with the frames that follow it. */
interface Section {
  readonly line: string;
  readonly frames: string[];
  isException: boolean;
}

function sectionsOf(lines: string[]): Section[] {
  const sections: Section[] = [];
  for (const line of lines.filter((one) => !OMITTED.test(one))) {
    const isFrame = FRAME.test(line);
    if (!isFrame) {
      sections.push({ line, frames: [], isException: isHeading(line) || isCause(line) });
    } else if (sections.length === 0) {
      // The record's first line was the exception's.
      sections.push({ line: '', frames: [], isException: true });
    }
    const last = sections.at(-1) as Section;
    if (isFrame) last.frames.push(line);
    // An exception of any name is known by the frames below it.
    last.isException ||=
      isFrame && /^\s*(?:Suppressed: )?[\w$]+(?:\.[\w$]+)+(?::|$)/.test(last.line);
  }
  return sections;
}

function frameRow(frame: string, room: number): string {
  const text = inert(`    ${bareFrame(frame)}`);
  if (widthOf(text) <= room) return text;
  const end = text.slice(-Math.min(FRAME_END, (room >> 2) << 1));
  return clip(text, room - widthOf(end)) + end;
}
