// A pool's task has one record: its worker's, or where the worker can give none, its submitter's.

/** Sent with a task whose submitter can write a record. Earlier releases take no notice of it. */
export interface RecordTerms {
  /** For a thread: one byte, which is 0 until a worker that keeps to it has the task. */
  readonly recorded?: SharedArrayBuffer;
  /** For a process, which shares no memory: the submitter records a task that it gives up. */
  readonly recordsAborts?: true;
}

const PROMISED = 1;
const WRITTEN = 2;

/** What workerpool sends to the worker of a task that has timed out or was cancelled. */
const ABORT = '__workerpool-cleanup__';

let aborts: number | undefined;

function countAborts(): number {
  if (aborts !== undefined) return aborts;
  process.on('message', (message) => {
    if (Object(message).method === ABORT) aborts = countAborts() + 1;
  });
  return (aborts = 0);
}

const stateOf = ({ recorded }: RecordTerms): Uint8Array | undefined =>
  recorded instanceof SharedArrayBuffer ? new Uint8Array(recorded) : undefined;

export const offerTerms = (isThread: boolean): RecordTerms =>
  isThread ? { recorded: new SharedArrayBuffer(1) } : { recordsAborts: true };

/** For a worker that begins a task. Gives the question to ask when the task has ended. */
export function isWorkersRecord(terms: RecordTerms): () => boolean {
  const state = stateOf(terms);
  if (state) {
    Atomics.compareExchange(state, 0, 0, PROMISED);
    return () => Atomics.exchange(state, 0, WRITTEN) !== WRITTEN;
  }
  if (!terms.recordsAborts) return () => true;
  const before = countAborts();
  return () => countAborts() === before;
}

/** A handler that has promised nothing may be of an earlier release, and record its own answers. */
export function isSubmittersRecord(terms: RecordTerms, isUnanswered: boolean): boolean {
  const state = stateOf(terms);
  const before = state && Atomics.exchange(state, 0, WRITTEN);
  return before === PROMISED || (before !== WRITTEN && isUnanswered);
}
