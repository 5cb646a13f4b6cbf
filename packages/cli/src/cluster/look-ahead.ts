import type { Entry } from '../parse/line';
import { toRecord, type Origin } from '../parse/record';
import type { RecordedServices } from '../parse/recorded-services';
import type { Emit } from '../read/source';

const MOST_ENTRIES = 10_000;
const MOST_CHARACTERS = 8 * 1024 * 1024;

/**
 * A cluster has no first lines to learn services from, and a call's record comes after its lines.
 * So entries wait here, in their order, while the call records among them are seen.
 */
export class LookAhead {
  private readonly waiting: [Entry, Origin][] = [];
  private characters = 0;

  constructor(
    private readonly services: RecordedServices,
    private readonly emit: Emit,
  ) {}

  add(entry: Entry, origin: Origin): void {
    // An index alone may hold any number of services.
    if ((entry.container ?? entry.file) && entry.text.includes('traceCall'))
      this.services.see(toRecord(entry, origin));
    this.waiting.push([entry, origin]);
    this.characters += entry.text.length;
    if (this.waiting.length > MOST_ENTRIES || this.characters > MOST_CHARACTERS)
      this.release(Math.ceil(this.waiting.length / 2));
  }

  release(count = this.waiting.length): void {
    for (const [entry, origin] of this.waiting.splice(0, count)) {
      this.characters -= entry.text.length;
      this.emit(entry, origin);
    }
  }
}
