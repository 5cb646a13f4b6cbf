import { MAX_RECORD_LENGTH } from '../../limits';
import { goesOnWithLevel } from '../fields/header';
import { isJsonRecord, jsonStartIn } from '../fields/json-start';
import { parseObject } from '../json';
import { firstLineOf, stripColour, type Entry, type Line } from '../line';
import { continuesBareLine, startsRecord, startsWithId } from './record-start';

/** Joins the whole lines of one stream into entries. */
export class Assembler {
  private open: Entry | undefined;
  private openedBy: 'header' | 'json' | 'bare' = 'bare';
  private hasOneLine = false;

  constructor(private readonly emit: (entry: Entry) => void) {}

  /** Whether the line would begin a new entry. */
  begins(line: Line): boolean {
    const text = stripColour(firstLineOf(line.text));
    return !!line.isWhole || !this.accepts(text, startsRecord(text));
  }

  add(line: Line): void {
    const text = stripColour(line.text);
    const parts = text.includes('\n') ? text.split(/\r?\n/) : recordsRunTogether(text);
    if (!parts) return this.addText(text, line, line.isWhole);
    for (const [index, one] of parts.entries()) {
      this.addText(one, line, line.isWhole && index === 0);
    }
  }

  flush(): void {
    const entry = this.open;
    this.open = undefined;
    if (!entry) return;
    entry.text = entry.text.trimEnd();
    if (entry.text) this.emit(entry);
  }

  private addText(text: string, { label }: Line, isWhole = false): void {
    const isStart = startsRecord(text);
    if (this.open && !isWhole && this.accepts(text, isStart)) {
      if (!this.open.cut) this.fill(this.open, `${this.open.text}\n${text}`);
      this.hasOneLine = false;
      return;
    }
    this.flush();
    const { container, service, file, group, stamp, id, level } = label;
    const isBare = !isStart && !isWhole;
    this.open = { text: '', cut: false, isBare, container, service, file, group, stamp, id, level };
    this.openedBy = isBare
      ? 'bare'
      : text.startsWith('{') || jsonStartIn(text) > 0
        ? 'json'
        : 'header';
    this.hasOneLine = true;
    this.fill(this.open, text);
  }

  private accepts(text: string, isStart: boolean): boolean {
    if (!this.open || this.openedBy === 'json') return false;
    if (this.openedBy === 'bare') return !isStart && continuesBareLine(text);
    return isStart ? this.hasOneLine && goesOnWithLevel(this.open.text, text) : !startsWithId(text);
  }

  private fill(entry: Entry, text: string): void {
    entry.cut = text.length > MAX_RECORD_LENGTH;
    entry.text = entry.cut ? text.slice(0, MAX_RECORD_LENGTH) : text;
  }
}

/** JSON with no break between its records: a writer died inside one, or a stream's were joined. */
function recordsRunTogether(text: string): string[] | undefined {
  if (!text.startsWith('{"')) return undefined;
  const opening = text.slice(0, text.indexOf(':') + 1);
  if (!opening || !text.includes(opening, 1) || parseObject(text)) return undefined;
  const parts = text
    .split(opening)
    .slice(1)
    .map((part) => opening + part);
  return parts.slice(1).some((part) => isJsonRecord(part) && parseObject(part)) ? parts : undefined;
}
