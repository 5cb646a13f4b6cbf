import { MAX_REQUESTS } from '../limits';
import { Column } from './column';
import { TextColumn } from './text-column';

/** FNV-1a. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Gives each trace id a row, from 1, in half the memory that a Map takes. Ids are ASCII. */
export class Ids {
  count = 0;
  /** More ids came than are kept. */
  isCut = false;
  private readonly texts = new TextColumn();
  private readonly hashes = new Column(Int32Array);
  private slots = new Int32Array(1024);

  constructor(private readonly most: number = MAX_REQUESTS) {}

  /** 0 for a new id past the limit. */
  rowOf(id: string): number {
    const hash = hashOf(id);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (let row; (row = this.slots[slot]); slot = (slot + 1) & mask) {
      if (this.hashes.get(row) === hash && this.texts.has(row, id)) return row;
    }
    if (this.count >= this.most) {
      this.isCut = true;
      return 0;
    }
    const row = (this.slots[slot] = ++this.count);
    this.texts.set(row, id);
    this.hashes.set(row, hash);
    if (2 * this.count > mask) this.grow();
    return row;
  }

  at(row: number): string {
    return this.texts.get(row);
  }

  private grow(): void {
    this.slots = new Int32Array(2 * this.slots.length);
    const mask = this.slots.length - 1;
    for (let row = 1; row <= this.count; row++) {
      let slot = this.hashes.get(row) & mask;
      while (this.slots[slot]) slot = (slot + 1) & mask;
      this.slots[slot] = row;
    }
  }
}
