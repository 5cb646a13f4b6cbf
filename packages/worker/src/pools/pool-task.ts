import { hasMethods } from '@dubbo-trace/core/host-tools';
import { runToEnd, submitTask, type Config, type Task } from '@dubbo-trace/core/internal';
import type { Envelope } from '../pack-task';
import { awaited, faultInResult, type Transfer } from '../results';
import { isSubmittersRecord, isWorkersRecord, offerTerms, type RecordTerms } from './one-record';

/** What a pool sends beside the payload. Earlier releases send only `name` with the context. */
export interface PoolEnvelope extends Envelope, RecordTerms {
  readonly name?: unknown;
  readonly transfer?: Transfer;
}

export interface Submission {
  readonly envelope: PoolEnvelope;
  /** There only where a record is wanted. For a task that has failed, in whichever way. */
  readonly fail?: (error: unknown) => void;
}

interface Route {
  readonly transfer: Transfer;
  readonly isThread: boolean;
  /** Whether an error is the pool's own, and no handler's answer. */
  isUnanswered(error: Error): boolean;
}

/** Node tags the copy that it makes of an error that ended a thread. No answer has a symbol. */
const isCrash = (error: Error): boolean => Object.hasOwn(error, Symbol.toStringTag);

export function submit(
  config: Config,
  name: string | undefined,
  { transfer, isThread, isUnanswered }: Route,
): Submission {
  const { context, end } = submitTask(config, name);
  const envelope = { dubboTrace: context, name, transfer, ...(end && offerTerms(isThread)) };
  if (!end) return { envelope };
  const fail = (given: unknown): void => {
    const error = Object(given) as Error;
    if (isSubmittersRecord(envelope, isCrash(error) || isUnanswered(error)))
      end({ error: given ?? 'Error' });
  };
  return { envelope, fail };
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
  const isOurs = end && isWorkersRecord(envelope);
  return runToEnd(
    { run, end: isOurs && ((ending) => isOurs() && end(ending)) },
    call,
    transfer && ((result) => faultInResult(result, transfer)),
  );
}
