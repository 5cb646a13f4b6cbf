import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { CallRecord } from '@dubbo-trace/core';
import { signOf, tenantOf } from './job';

export interface Line extends Partial<CallRecord> {
  readonly name: string;
  readonly msg: string;
  readonly traceId?: string;
  /** On the services' own lines. */
  readonly expected?: string;
  readonly tenant?: string;
  readonly sign?: string;
  /** On a host's. */
  readonly text?: string;
}

export const MISTAKES = ['wrong ids', 'missing ids', 'wrong params', 'wrong attachments'] as const;

type Mistake = (typeof MISTAKES)[number];

/** Whose one-hop attachment each service is sent. The others must see none. */
const SIGNED_BY: Record<string, string> = { first: 'gateway', second: 'first' };

/** guardSockets() turns this line's wrong id into a missing one. */
export const UNBOUND_STEP = 'gateway: pg called back';

function mistakeIn({
  name,
  msg,
  traceId,
  expected,
  tenant,
  sign,
  text,
  traceCall,
}: Line): Mistake | undefined {
  if (traceCall) return traceId === traceCall.traceId ? undefined : 'wrong ids';
  if (text !== undefined) {
    // A host's line that names no request is about a connection, which belongs to none.
    return traceId === undefined || traceId === /soak-\d+/.exec(text)?.[0]
      ? undefined
      : 'wrong ids';
  }
  if (expected === undefined) return undefined;
  if (traceId === undefined) return msg === UNBOUND_STEP ? undefined : 'missing ids';
  if (traceId !== expected) return 'wrong ids';
  if (tenant !== tenantOf({ expected })) return 'wrong params';
  const sender = SIGNED_BY[name];
  return sign === (sender && signOf({ expected }, sender)) ? undefined : 'wrong attachments';
}

/** Checks each line that the services log against its request's payload. */
export class LineChecker {
  readonly linesByStep = new Map<string, number>();
  readonly mistakes = new Map<Mistake, number>();
  readonly samples: string[] = [];

  constructor(private readonly onLine: (line: Line, text: string) => void) {}

  watch(stream: Readable): void {
    createInterface({ input: stream }).on('line', (text) => this.check(text));
  }

  private check(text: string): void {
    const line = JSON.parse(text) as Line;
    this.linesByStep.set(line.msg, (this.linesByStep.get(line.msg) ?? 0) + 1);
    this.onLine(line, text);
    const mistake = mistakeIn(line);
    if (!mistake) return;
    this.mistakes.set(mistake, (this.mistakes.get(mistake) ?? 0) + 1);
    if (this.samples.length < 5) this.samples.push(text);
  }
}
