// One file that every thread and process of a test appends to, so that nothing is lost with a worker.
import { appendFileSync, readFileSync } from 'node:fs';
import { getTraceId, type CallRecord } from '@dubbo-trace/core';

/** A call record, or the note that a handler has done its work. */
export type Entry = Partial<CallRecord['traceCall']> & { readonly worked?: true };

export interface Journal {
  readonly path: string;
  onCall(record: CallRecord): void;
  noteWork(): void;
  read(): Entry[];
}

export function openJournal(path: string): Journal {
  const add = (entry: object): void => appendFileSync(path, `${JSON.stringify(entry)}\n`);
  return {
    path,
    onCall: ({ traceCall }) => add(traceCall),
    noteWork: () => add({ traceId: getTraceId(), worked: true }),
    read: () =>
      readFileSync(path, 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line) as Entry),
  };
}
