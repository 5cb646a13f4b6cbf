// A job ends as BullMQ sees it end, which is not always as its processor does.
import { isMainThread } from 'node:worker_threads';
import { claim, hasMethods } from '@dubbo-trace/core/host-tools';
import type { Task } from '@dubbo-trace/core/internal';
import { faultInResult } from '../results';
import { setMethod, type Job } from './open-job';

type End = NonNullable<Task['end']>;

const POSTPONING = new Set(['DelayedError', 'WaitingError', 'WaitingChildrenError']);
const RATE_LIMITED = 'bullmq:rateLimitExceeded';
/** BullMQ's words for a job that it gave up on, and for a sandbox that died. */
const NO_PROCESSOR = /^(?:job started more than allowable limit|Unexpected exit code)/;

/** A processor throws these to hand its job back. BullMQ goes by the name, or else the class. */
function isPostponement(error: unknown): boolean {
  const { name, message } = Object(error) as Error;
  if (message === RATE_LIMITED || POSTPONING.has(name)) return true;
  for (let owner = Object(error); owner; owner = Object.getPrototypeOf(owner)) {
    if (POSTPONING.has(owner.constructor?.name)) return true;
  }
  return false;
}

/** Storing the result fails if it is no JSON, if the lock was lost, or if the job is gone. */
function endWhenStored(job: Job, moveToCompleted: Job['moveToCompleted'] & object, end: End): void {
  // A worker stores at once. Anyone else who was given the job may never do so.
  const fallback = setImmediate(() => {
    const { backend, connection } = job.queue ?? {};
    const isClosed = (backend ?? connection)?.closing;
    end(isClosed ? { error: 'The worker closed before the result was stored' } : {});
  });
  setMethod(job, 'moveToCompleted', async (...args: unknown[]) => {
    clearImmediate(fallback);
    try {
      const next = await moveToCompleted.apply(job, args);
      end();
      return next;
    } catch (error) {
      end({ error });
      throw error;
    }
  });
}

/** Gives the function to call when the processor of `job` has ended. */
const endOfProcessor =
  (job: Job, end: End): End =>
  ({ error } = {}) => {
    if (error !== undefined) end(isPostponement(error) ? {} : { error });
    else if (job.token && job.moveToCompleted) endWhenStored(job, job.moveToCompleted, end);
    else end();
  };

const verdicts = new WeakMap<Job, End>();

/** The methods to which a worker hands what its processor returned or threw, and the job. */
type Judge = Record<'handleCompleted' | 'handleFailed', (...args: unknown[]) => unknown>;

/** False unless a worker is running its processor on `job`, and has those methods. */
function watchVerdicts({ queue, id }: Job): boolean {
  const isRunning = queue?.lockManager?.getTrackedJobIds?.().includes(id);
  if (!isRunning || !hasMethods(queue, 'handleCompleted', 'handleFailed')) return false;
  const worker = queue as unknown as Judge;
  if (!claim(worker, 'job-verdicts')) return true;
  for (const name of ['handleCompleted', 'handleFailed'] as const) {
    const handle = worker[name];
    worker[name] = (...args) => {
      verdicts.get(args[1] as Job)?.(name === 'handleFailed' ? { error: args[0] ?? 'Error' } : {});
      return handle.apply(worker, args);
    };
  }
  return true;
}

/**
 * Gives the function to call when the traced handler of `job` has ended. That may be only a step
 * of the processor, which goes on to fail, to catch its error or to postpone the job.
 */
export function endOfJob(job: Job, end: End): End {
  const settle = endOfProcessor(job, end);
  if (!watchVerdicts(job)) return settle;
  let hasEnded = false;
  let isLeftRunning = false;
  verdicts.set(job, (verdict) => {
    isLeftRunning = !hasEnded && verdict?.error === undefined;
    if (!isLeftRunning) settle(verdict);
  });
  return (ending) => {
    hasEnded = true;
    if (isLeftRunning) end(ending);
  };
}

/** A job in a sandbox is a stand-in, which hears nothing of the storing. */
export function faultInSandbox(job: Job, result: unknown): string | undefined {
  if (job.moveToCompleted || !hasMethods(job, 'moveToDelayed')) return undefined;
  return faultInResult(result, isMainThread ? 'json' : 'clone, then json');
}

/** Whether a listener's `error` tells of a failure that no processor can have recorded. */
export function failedUnprocessed(job: Job, error: unknown): boolean {
  const { message } = Object(error) as Error;
  if (typeof message !== 'string' || message !== job.failedReason) return false;
  return message === job.deferredFailure || NO_PROCESSOR.test(message);
}
