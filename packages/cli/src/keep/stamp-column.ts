import type { Stamp } from '../parse/stamp';
import { Column } from './column';

/** All of a stamp but its time. A source has few forms, so a row has only the number of one. */
type Form = Omit<Stamp, 'ms' | 'swappedMs'> & { readonly swappedBy?: number };

/** One stamp for each row. */
export class StampColumn {
  private readonly times = new Column(Float64Array);
  private readonly formRows = new Column(Uint16Array);
  private readonly forms: (Form | undefined)[] = [undefined];

  get(row: number): Stamp | undefined {
    const form = this.forms[this.formRows.get(row)];
    if (!form) return undefined;
    const { kind, wholeSeconds, likelyOffset, swappedBy } = form;
    const ms = this.times.get(row);
    const swappedMs = swappedBy === undefined ? undefined : ms + swappedBy;
    return { kind, ms, wholeSeconds, likelyOffset, swappedMs };
  }

  set(row: number, { kind, ms, wholeSeconds, likelyOffset, swappedMs }: Stamp): void {
    const swappedBy = swappedMs === undefined ? undefined : swappedMs - ms;
    let at = this.forms.length;
    for (let form; (form = this.forms[--at]);) {
      const isSameZone = form.kind === kind && form.likelyOffset === likelyOffset;
      if (isSameZone && form.wholeSeconds === wholeSeconds && form.swappedBy === swappedBy) break;
    }
    this.formRows.set(
      row,
      at || this.forms.push({ kind, wholeSeconds, likelyOffset, swappedBy }) - 1,
    );
    this.times.set(row, ms);
  }
}
