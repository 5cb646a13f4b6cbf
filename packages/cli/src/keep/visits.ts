import { MAX_VISITS } from '../limits';
import { Column } from './column';
import { Ids } from './ids';

/**
 * Gives a row, from 1, to each visit: one request's records in one stop, which is a service or a
 * source that the caller has numbered. The caller keeps what it knows of them in columns.
 */
export class Visits {
  readonly ids = new Ids();
  private count = 0;
  private isFull = false;
  private readonly newest = new Column(Int32Array);
  private readonly earlier = new Column(Int32Array);
  private readonly stops = new Column(Int32Array);

  get isCut(): boolean {
    return this.isFull || this.ids.isCut;
  }

  /** 0 for a new visit past the limit. */
  rowOf(request: number, stop: number): number {
    if (!request) return 0;
    for (let row = this.newest.get(request); row; row = this.earlier.get(row)) {
      if (this.stops.get(row) === stop) return row;
    }
    this.isFull = this.count >= MAX_VISITS;
    if (this.isFull) return 0;
    const row = ++this.count;
    this.stops.set(row, stop);
    this.earlier.set(row, this.newest.get(request));
    this.newest.set(request, row);
    return row;
  }

  /** In the order in which they were read. */
  of(request: number): number[] {
    const rows: number[] = [];
    for (let row = this.newest.get(request); row; row = this.earlier.get(row)) rows.push(row);
    return rows.reverse();
  }

  stopOf(visit: number): number {
    return this.stops.get(visit);
  }
}
