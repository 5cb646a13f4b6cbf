import { readFields } from '../fields';
import { readHeader } from '../fields/header';
import { firstLineOf, stripColour, type Line } from '../line';
import { opensStack, startsRecord } from './record-start';
import { withoutParts } from './splice';

const MOST_HELD = 5000;

const headOf = ({ text }: Line): string => stripColour(firstLineOf(text));

/** Whether an export's first lines run backwards in time, so that a stack comes before its header. */
export function runsBackwards(lines: readonly Line[]): boolean {
  const stamped = withoutParts(lines)
    .filter(({ label, follows }) => label.stamp && !follows)
    .slice(0, 40);
  if (!stamped.length) return headersRunBackwards(lines);
  if (stamped.every(({ text }) => text.startsWith('{'))) return false;
  const trendOf = (timeOf: (line: Line) => number | undefined): number => {
    const last = new Map<string, number>();
    return stamped.reduce((trend, line) => {
      const time = timeOf(line);
      if (time === undefined) return trend;
      const before = last.get(line.stream) ?? time;
      last.set(line.stream, time);
      return trend + Math.sign(time - before);
    }, 0);
  };
  // An envelope may have only whole seconds, so the records' own times count too.
  const own = (head: string): number | undefined =>
    startsRecord(head) ? readFields(head).stamp?.ms : undefined;
  const [first, last] = [stamped[0], stamped.at(-1)].map((line) => line?.label.stamp?.ms ?? 0);
  const trend = trendOf(({ label }) => label.stamp?.ms) + trendOf((line) => own(headOf(line)));
  if (trend || first !== last) return (trend || (last ?? 0) - (first ?? 0)) < 0;
  // With one time for all, only a stack's end at the very top shows it.
  const [top = '', bottom = ''] = [stamped[0], stamped.at(-1)].map((line) => line && headOf(line));
  return /^\s/.test(top) && startsRecord(bottom) && !lines.some(({ piece }) => piece);
}

/** With no envelope's time, as from `logcli -o raw`. Threads write out of order, so one step shows nothing. */
function headersRunBackwards(lines: readonly Line[]): boolean {
  let last: number | undefined;
  let steps = 0;
  for (const head of lines.map(headOf)) {
    if (head.startsWith('{')) return false;
    const time = startsRecord(head) ? readHeader(head).stamp?.ms : undefined;
    if (time === undefined) continue;
    if (time > (last ?? time)) return false;
    if (time < (last ?? time)) steps++;
    last = time;
  }
  return steps >= 2;
}

/** Puts the lines of each record of one stream back in order. The records stay newest first. */
export class NewestFirst {
  /** The last row, which more lines may follow. */
  private row: Line[] = [];
  private held: Line[][] = [];
  private header: Line | undefined;
  private isForward = false;

  constructor(private readonly pass: (line: Line) => void) {}

  add(line: Line): void {
    if (!line.follows) this.endRow();
    this.row.push(line);
  }

  flush(): void {
    this.endRow();
    this.release(!!this.held[0]?.[0]?.label.stamp);
  }

  private endRow(): void {
    const { row } = this;
    const [first] = row;
    if (!first) return;
    this.row = [];
    const head = headOf(first);
    if (first.isWhole || startsRecord(head)) {
      if (!first.label.stamp && !this.endsWithTopOfStack()) this.release(false);
      [this.header, this.isForward] = [first, false];
      row.forEach(this.pass);
      return this.release();
    }
    // A download's title is no record's.
    if (!this.header && !first.opened.length && !/^\s/.test(head) && !this.held.length)
      return row.forEach(this.pass);
    // A sort keeps rows of one instant as they came.
    const { stamp } = first.label;
    const isTied = !!stamp && !this.held.length && stamp.ms === this.header?.label.stamp?.ms;
    this.isForward = isTied && (this.isForward || opensStack(head));
    if (this.isForward) row.forEach(this.pass);
    else if (this.held.push(row) >= MOST_HELD) this.release();
  }

  /** Rows that have no time may each be a whole record, so only their look shows that they are turned. */
  private endsWithTopOfStack(): boolean {
    const [top, next] = [-1, -2].map((at) => this.held.at(at)?.[0]);
    if (!top || !next) return false;
    const [opener, frame] = [headOf(top), headOf(next)];
    return opener.startsWith('Traceback ') || (opensStack(opener) && /^\s+at /.test(frame));
  }

  private release(isTurned = true): void {
    const rows = this.held.splice(0);
    for (const row of isTurned ? rows.reverse() : rows) row.forEach(this.pass);
  }
}
