import { getTraceId } from '@dubbo-trace/core';
import { claim, hasMethods } from '@dubbo-trace/core/host-tools';
import {
  meetSetUp,
  openTask,
  runOutsideTrace,
  runToEnd,
  type Config,
  type Runner,
  type Task,
} from '@dubbo-trace/core/internal';
import { awaited } from '../results';
import { endOfJob, failedUnprocessed, faultInSandbox } from './job-outcome';
import { findJob, setMethod, type Job, type OpenJob } from './open-job';

const seenSignals = new WeakSet<AbortSignal>();

/** A listener gets its job's previous state last, or else its progress. */
const isJobEvent = (job: Job, args: readonly unknown[]): boolean =>
  args.at(-1) === 'waiting' ||
  args.at(-1) === 'active' ||
  (args.length === 2 && args[1] !== undefined && args[1] === job.progress);

/** `cancelJob` aborts in the trace of whoever calls it. A signal that comes twice is no job's own. */
function abortingIn(run: Runner, signal: unknown): unknown {
  if (!(signal instanceof AbortSignal) || signal.aborted || seenSignals.has(signal)) return signal;
  seenSignals.add(signal);
  const own = new AbortController();
  signal.addEventListener('abort', () => run(() => own.abort(signal.reason)), { once: true });
  return own.signal;
}

/** A worker emits in the context in which it was made, which may be a request's. */
function bindEvents(worker: Job['queue']): void {
  if (!worker || !hasMethods(worker, 'processJob', 'emit') || !claim(worker, 'job-events')) return;
  const { emit } = worker;
  worker.emit = (...args) => {
    const send = (): boolean => emit.apply(worker, args);
    const open = findJob(args[1]);
    const traceId = open?.processor && open.traceId;
    return traceId === getTraceId() ? send() : (open?.processor?.run ?? runOutsideTrace)(send);
  };
}

/** That is where the worker's `backoffStrategy` is asked. */
function bindBackoff(job: Job, run: Runner): void {
  const { shouldRetryJob } = job;
  if (typeof shouldRetryJob !== 'function' || !Object.isExtensible(job)) return;
  setMethod(job, 'shouldRetryJob', (...args: unknown[]) =>
    run(() => shouldRetryJob.apply(job, args)),
  );
}

/** A job that was not packed gets its id from whichever function has it first. */
function openTaskOf(open: OpenJob, config: Config): Task {
  const { envelope, name, traceId } = open;
  const task = openTask(config, { envelope, name, madeId: config.bridge ? undefined : traceId });
  open.traceId = task.run(getTraceId);
  return task;
}

function runListener(config: Config, open: OpenJob, args: unknown[], call: () => unknown): unknown {
  if (open.processor) return open.processor.run(call);
  const { run, end } = openTaskOf(open, config);
  if (end && failedUnprocessed(open.job, args[1])) {
    open.processor = { run, config };
    end({ error: args[1] });
  }
  return run(call);
}

/** Runs a processor or a listener, which `call` gives `args`: first the job, or its data. */
export function runJob(
  config: Config,
  open: OpenJob,
  args: unknown[],
  call: () => unknown,
): unknown {
  const { job, processor } = open;
  bindEvents(job.queue);
  const hasJob = args[0] === job;
  if (hasJob && isJobEvent(job, args)) return runListener(config, open, args, call);
  if (processor) {
    meetSetUp(processor.config, config);
    return processor.run(call);
  }

  const { run, end } = openTaskOf(open, config);
  open.processor = { run, config };
  bindBackoff(job, run);
  const isFromWorker = hasJob && typeof args[1] === 'string';
  if (isFromWorker && args[2]) args[2] = abortingIn(run, args[2]);
  return runToEnd(
    { run, end: end && endOfJob(job, end) },
    isFromWorker ? () => awaited(call()) : call,
    (result) => faultInSandbox(job, result),
  );
}
