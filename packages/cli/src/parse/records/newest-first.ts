import { readFields } from '../fields';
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
    this.release();
  }

  private endRow(): void {
    const { row } = this;
    const [first] = row;
    if (!first) return;
    this.row = [];
    const head = headOf(first);
    if (first.isWhole || startsRecord(head)) {
      [this.header, this.isForward] = [first, false];
      row.forEach(this.pass);
      return this.release();
    }
    // A sort keeps rows of one instant as they came.
    const isTied = !this.held.length && first.label.stamp?.ms === this.header?.label.stamp?.ms;
    this.isForward = isTied && (this.isForward || opensStack(head));
    if (this.isForward) row.forEach(this.pass);
    else if (this.held.push(row) >= MOST_HELD) this.release();
  }

  private release(): void {
    for (const row of this.held.splice(0).reverse()) row.forEach(this.pass);
  }
}
