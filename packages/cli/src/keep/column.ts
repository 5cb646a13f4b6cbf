type Page = Uint8Array | Uint16Array | Int32Array | Float64Array;

const PAGE_BITS = 14;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/**
 * One number for each row, 0 until it is set. An object for each of a million requests costs ten
 * times the memory, and the collector's time too.
 */
export class Column {
  private readonly pages: (Page | undefined)[] = [];

  constructor(private readonly kind: new (length: number) => Page) {}

  get(row: number): number {
    return this.pages[row >>> PAGE_BITS]?.[row & PAGE_MASK] ?? 0;
  }

  set(row: number, value: number): void {
    (this.pages[row >>> PAGE_BITS] ??= new this.kind(PAGE_MASK + 1))[row & PAGE_MASK] = value;
  }
}
