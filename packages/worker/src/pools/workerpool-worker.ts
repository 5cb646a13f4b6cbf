// What a traced workerpool and its workers agree on.
import { claim, hasMethods } from '@dubbo-trace/core/host-tools';
import { captureContext } from '@dubbo-trace/core/internal';
import { isPacked } from '../pack-task';
import type { PoolEnvelope } from './pool-task';

export interface ContextArgument extends PoolEnvelope {
  readonly appended: true;
}

/** The context goes last, where a method that was not wrapped is least likely to notice it. */
export function isContextArgument(value: unknown): value is ContextArgument {
  return isPacked(value) && 'appended' in value;
}

type RunSource = (context: ContextArgument, task: () => unknown, method: unknown) => unknown;

const RUN_SOURCE = 'dubbo-trace.run-source.v1';

/** A function that travels as source text can import nothing, so it finds us through a global. */
export function offerToSources(run: RunSource): void {
  (globalThis as Record<symbol, unknown>)[Symbol.for(RUN_SOURCE)] ??= run;
}

/** Takes the context off the arguments, and puts no name of its own within reach of `fn`. */
export function sourceOf(fn: unknown): string {
  return (
    `function () { return (globalThis[Symbol.for('${RUN_SOURCE}')] ?? ((_, task) => task()))(` +
    'arguments[arguments.length - 1], ' +
    `() => (${String(fn)}).apply(this, [...arguments].slice(0, -1)), this); }`
  );
}

interface WorkerApi {
  addAbortListener(listener: () => unknown): void;
}

/** workerpool hangs its API on each method, and calls abort listeners from a message event. */
export function bindAbortListeners(method: unknown): void {
  const { worker } = Object(method) as { worker: WorkerApi };
  if (!hasMethods(worker, 'addAbortListener') || !claim(worker, 'abort-listeners')) return;
  const { addAbortListener } = worker;
  worker.addAbortListener = (listener) => {
    const run = captureContext();
    addAbortListener.call(worker, () => run(listener));
  };
}
