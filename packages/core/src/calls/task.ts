import { types } from 'node:util';
import { placeOf } from '../context/place';
import { rootScope } from '../context/root-scope';
import { scopeOfUntracedCall } from '../context/untraced-call';
import type { Config } from '../options/config';
import { optionsInForce } from '../options/options-in-force';
import { arrive, runArrived } from '../propagation/arrive';
import { loadContext, saveContext, type TaskContext } from '../propagation/task-context';
import { currentScope } from '../state/scope';
import type { Runner } from '../state/shared-state';
import { placeOfCall, startRecording, type EndRecording } from './recording';

interface TaskFacts {
  /** Holds what `saveContext` gave the submitter. A task without one begins a new trace. */
  readonly envelope?: { readonly dubboTrace: unknown } | undefined;
  readonly name?: string | undefined;
  /** For a task with no envelope: the id that was made for it already. */
  readonly madeId?: string | undefined;
}

export interface Task {
  /** Works after the end too. */
  readonly run: Runner;
  /** There only where a record is wanted. A task that is never ended has none. */
  readonly end?: EndRecording | undefined;
}

export function openTask(config: Config, { envelope, name, madeId }: TaskFacts): Task {
  const scope = arrive(config, () =>
    envelope ? loadContext(envelope.dubboTrace, config) : rootScope(config, madeId),
  );
  const run: Runner = (fn) => runArrived(scope, fn);
  if (!config.onCall) return { run };
  const newId = !envelope || scope.newId;
  const subject = { kind: 'task', name: name || 'task', place: placeOf(scope), newId } as const;
  return { run, end: startRecording(config, scope, subject, run) };
}

/** The submitter's side of a task, whose `end` gives the record that the task itself cannot. */
export function submitTask(
  config: Config,
  name: string | undefined,
): Pick<Task, 'end'> & { readonly context: TaskContext } {
  const current = currentScope();
  const scope = current ?? scopeOfUntracedCall(config);
  const context = saveContext(config, scope);
  const options = optionsInForce(config, scope);
  if (!options.onCall) return { context };
  const place = placeOfCall(context.formats ?? {}, scope);
  const subject = { kind: 'task', name: name || 'task', place, newId: !current } as const;
  return { context, end: startRecording(options, scope, subject) };
}

/**
 * Ends when `fn` does. Only a native promise is awaited: `then` would start a lazy query. `faultIn`
 * gives the error that the task's host is going to make of its result, if any.
 */
export function runToEnd<T>(
  { run, end }: Task,
  fn: () => T,
  faultIn?: (result: unknown) => unknown,
): T {
  if (!end) return run(fn);
  const fail = (error: unknown): never => {
    end({ error: error ?? 'Error' });
    throw error;
  };
  const succeed = <V>(value: V): V => (end({ error: faultIn?.(value) }), value);
  let result: T;
  try {
    result = run(fn);
  } catch (error) {
    return fail(error);
  }
  if (!types.isPromise(result)) return succeed(result);
  // A new promise, so that a rejection that nobody handles is still reported. It keeps what the
  // task put on its own, such as a `cancel` method.
  const watched = result.then(succeed, fail);
  for (const [key, value] of Object.entries(result)) Reflect.set(watched, key, value);
  return watched as T;
}

export function runTask<T>(config: Config, facts: TaskFacts, fn: () => T): T {
  return runToEnd(openTask(config, facts), fn);
}
