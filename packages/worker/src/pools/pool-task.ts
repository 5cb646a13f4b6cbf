// A pool's task has one record: its worker's, or where the worker could give none, its submitter's.
import { hasMethods } from '@dubbo-trace/core/host-tools';
import { runToEnd, submitTask, type Config, type Task } from '@dubbo-trace/core/internal';
import type { Envelope } from '../pack-task';
import { awaited, faultInResult, type Transfer } from '../results';

/** What a pool sends beside the payload. Earlier releases send only `name` with the context. */
export interface PoolEnvelope extends Envelope {
  readonly name?: unknown;
  readonly transfer?: Transfer;
  /** One byte, set by the side that writes the record. Only a thread can share it. */
  readonly recorded?: SharedArrayBuffer;
}

export interface Submission {
  readonly envelope: PoolEnvelope;
  /** There only where a record is wanted. For a task that has failed, in whichever way. */
  readonly fail?: (error: unknown) => void;
}

const takeRecord = ({ recorded }: PoolEnvelope): boolean =>
  !(recorded instanceof SharedArrayBuffer) ||
  Atomics.exchange(new Uint8Array(recorded), 0, 1) === 0;

export function submit(
  config: Config,
  name: string | undefined,
  { transfer, isThread }: { transfer: Transfer; isThread: boolean },
): Submission {
  const { context, end } = submitTask(config, name);
  const envelope = {
    dubboTrace: context,
    name,
    transfer,
    ...(end && isThread && { recorded: new SharedArrayBuffer(1) }),
  };
  if (!end) return { envelope };
  return { envelope, fail: (error) => takeRecord(envelope) && end({ error: error ?? 'Error' }) };
}

/** workerpool takes what has no `catch` for a result, while piscina awaits any `then`. */
const isAwaitedBy = (envelope: PoolEnvelope, result: unknown): boolean =>
  !('appended' in envelope) || hasMethods(result, 'catch');

/** The worker's side of a task that came in `envelope`. */
export function runPoolTask(
  { run, end }: Task,
  envelope: PoolEnvelope,
  fn: () => unknown,
): unknown {
  const { transfer } = envelope;
  function call(): unknown {
    const result = fn();
    return transfer && isAwaitedBy(envelope, result) ? awaited(result) : result;
  }
  return runToEnd(
    { run, end: end && ((ending) => takeRecord(envelope) && end(ending)) },
    call,
    transfer && ((result) => faultInResult(result, transfer)),
  );
}
