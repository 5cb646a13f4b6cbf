import { parseObject } from '../parse/json';
import { firstLineOf } from '../parse/line';
import { toRecord, type LogRecord, type Origin } from '../parse/record';
import { RecordedServices } from '../parse/recorded-services';
import type { Charset } from './bytes/charset';
import type { Window } from './bytes/windows';
import { linesWith } from './look-up';
import { entriesIn } from './scan';

const LF = 10;
const EDGE = 128 * 1024;
const JUDGED = 4 * 1024;
const SHOWN = 160;
/** Each reads the file again. */
const MOST_LOOK_UPS = 3;

/** The first and last lines of a file, which are parsed only if they are asked for. */
export class Sample {
  private head: Buffer | undefined;
  private tail: Buffer | undefined;
  private parsed: LogRecord[] | undefined;
  private lookUps = 0;
  private recorded: RecordedServices | undefined;

  /** @param path Of a file that can be read again as it is. */
  constructor(
    private readonly charset: Charset,
    private readonly path?: string,
  ) {}

  see({ bytes, from, to }: Window): void {
    const headEnd = this.head ? 0 : wholeLines(bytes, EDGE);
    this.head ??= Buffer.from(bytes.subarray(0, headEnd));
    if (to < bytes.length || headEnd === to || from === to) return;
    const earliest = Math.max(headEnd, bytes.length - EDGE);
    const start = earliest && (bytes.indexOf(LF, earliest - 1) + 1 || to);
    this.tail = Buffer.from(bytes.subarray(start));
  }

  forget(): void {
    this.head = this.tail = undefined;
  }

  records(origin: Origin): LogRecord[] {
    return (this.parsed ??= [this.head, this.tail].flatMap((bytes) => this.parse(bytes, origin)));
  }

  /** The first record of each id, where that may lie between the file's first lines and its last. */
  recordsOf(ids: readonly string[], origin: Origin): LogRecord[] {
    if (!this.path || !this.tail || !ids.length || ++this.lookUps > MOST_LOOK_UPS) return [];
    return linesWith(this.path, ids).flatMap((line) => this.parse(line, origin));
  }

  /** What its first call records show. */
  services(origin: Origin): RecordedServices {
    if (!this.recorded) {
      this.recorded = new RecordedServices();
      const hasAny = this.head?.includes('traceCall') && this.head.includes('"service');
      for (const record of hasAny ? this.parse(this.head, origin) : []) this.recorded.see(record);
    }
    return this.recorded;
  }

  /** What to tell the user, if most of the file has neither a logger's header nor its fields. */
  complaint(origin: Origin): string | undefined {
    const isUnread = (records: LogRecord[]): boolean =>
      records.filter(isUnknown).length * 2 > records.length;
    const start = this.head?.subarray(0, wholeLines(this.head, JUDGED));
    // A banner can come before the first record, so a doubt is settled by the larger sample.
    if (!isUnread(this.parse(start, origin)) || !isUnread(this.records(origin))) return undefined;
    const texts = this.records(origin)
      .filter(isUnknown)
      .map(({ text }) => firstLineOf(text));
    const line = texts.find(({ length }) => length > 30) ?? texts[0] ?? '';
    return (
      'most of it is not understood, so its records may be split wrongly and lack a time or level. ' +
      `One of its lines: ${line.slice(0, SHOWN)}${line.length > SHOWN ? '…' : ''}`
    );
  }

  private parse(bytes: Buffer | undefined, origin: Origin): LogRecord[] {
    return bytes ? entriesIn(bytes, this.charset).map((entry) => toRecord(entry, origin)) : [];
  }
}

/** The length of the whole lines in the first `most` bytes, or `most` if one line is longer. */
const wholeLines = (bytes: Buffer, most: number): number =>
  bytes.length <= most ? bytes.length : bytes.lastIndexOf(LF, most) + 1 || most;

/** A time or a level somewhere in a line is luck, unless a header or a field was found around it. */
const isUnknown = ({ text, message, stamp, level, ids }: LogRecord): boolean =>
  (!stamp && !level && !ids.length) ||
  (message === text && !stamp) ||
  // Many records in one, or an answer whose rows were not found.
  /^\s.*(?:\n.*){20}/.test(text) ||
  (text.startsWith('{') && text.length >= JUDGED && !parseObject(text) && /\[\s*[[{]/.test(text)) ||
  (message === text && /^[<{["]/.test(text));
