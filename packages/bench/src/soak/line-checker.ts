import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

interface Line {
  readonly msg: string;
  readonly expected: string;
  readonly traceId?: string;
}

/** Checks each line that the services log against the id in its request's payload. */
export class LineChecker {
  readonly linesByStep = new Map<string, number>();
  readonly samples: string[] = [];
  wrong = 0;
  missing = 0;

  watch(stream: Readable): void {
    createInterface({ input: stream }).on('line', (text) => this.check(text));
  }

  private check(text: string): void {
    const { msg, expected, traceId } = JSON.parse(text) as Line;
    this.linesByStep.set(msg, (this.linesByStep.get(msg) ?? 0) + 1);
    if (traceId === undefined) this.missing++;
    else if (traceId !== expected) this.wrong++;
    else return;
    if (this.samples.length < 5) this.samples.push(text);
  }
}
