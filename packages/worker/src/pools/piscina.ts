import { basename } from 'node:path';
import { hasMethods } from '@dubbo-trace/core/host-tools';
import { runOutsideTrace, type Config } from '@dubbo-trace/core/internal';
import { detachPool, symbolOf, type PiscinaParts } from './piscina-detach';
import { detachSignal } from './piscina-signal';
import type { PoolHost } from './pool-host';
import { submit, type PoolEnvelope } from './pool-task';

const TRANSFERABLE = Symbol.for('Piscina.transferable');
const VALUE = Symbol.for('Piscina.valueOf');
const QUEUE_OPTIONS = Symbol.for('Piscina.queueOptions');

type Task = Record<symbol, unknown>;
type Submit = (task: unknown, ...rest: unknown[]) => Promise<unknown>;

interface Piscina extends PiscinaParts {
  run: Submit;
  /** Gone in version 5. It does not go through `run`. */
  runTask?: Submit;
  readonly options?: PiscinaParts['options'] & {
    readonly name?: unknown;
    readonly filename?: unknown;
  };
}

/** piscina looks for `move()` and for queue options on the task itself, which is now inside ours. */
function packForPiscina(given: unknown, envelope: PoolEnvelope): unknown {
  const task = Object(given) as Task;
  const mark = TRANSFERABLE in task ? symbolOf(task, 'kMovable') : undefined;
  const payload = (mark ? task[VALUE] : given) as Task | null;
  const packed = { ...envelope, payload };
  const queueOptions = payload?.[QUEUE_OPTIONS];
  if (queueOptions !== undefined) Object.assign(packed, { [QUEUE_OPTIONS]: queueOptions });
  return mark ? { [mark]: true, [TRANSFERABLE]: task[TRANSFERABLE], [VALUE]: packed } : packed;
}

/** The export that runs the task, or for a default export its file. */
function nameOf(name: unknown, filename: unknown): string | undefined {
  if (typeof name === 'string' && name !== 'default') return name;
  return typeof filename === 'string' ? basename(filename) : undefined;
}

/** What piscina and Node say when no handler has answered. */
const UNANSWERED =
  /^(?:Terminating worker|worker exited|No handler function|Cannot find module|filename must|Task queue is|No task queue)/;

const isUnanswered = ({ name, message }: Error): boolean =>
  name === 'AbortError' || name === 'DataCloneError' || UNANSWERED.test(message);

function runPacked(
  config: Config,
  task: unknown,
  name: string | undefined,
  run: Submit,
): Promise<unknown> {
  const { envelope, fail } = submit(config, name, {
    transfer: 'clone',
    isThread: true,
    isUnanswered,
  });
  const packed = packForPiscina(task, envelope);
  // Submitting a task may start a thread, or hand another request's task to the load balancer.
  const promise = runOutsideTrace(() => run(packed));
  if (!fail) return promise;
  return promise.catch((error: unknown) => {
    fail(error);
    throw error;
  });
}

export const piscina: PoolHost = {
  name: 'a Piscina',
  matches: (pool) => hasMethods(pool, 'run', 'destroy') && 'threads' in pool,
  install(given, config) {
    const pool = given as Piscina;
    const { run, runTask, options: defaults } = pool;
    detachPool(pool);

    pool.run = (task, options, ...rest) => {
      const { name, filename, signal } = Object(options) as Record<string, unknown>;
      const label = nameOf(name ?? defaults?.name, filename ?? defaults?.filename);
      // Some versions read inherited options, and some do not.
      const own =
        signal && Object.hasOwn(options as object, 'signal')
          ? {
              __proto__: Object.getPrototypeOf(options),
              ...(options as object),
              signal: detachSignal(signal),
            }
          : options;
      return runPacked(config, task, label, (packed) => run.call(pool, packed, own, ...rest));
    };
    if (!runTask) return;
    pool.runTask = (task, ...rest) => {
      const filename = rest.find((argument) => typeof argument === 'string') ?? defaults?.filename;
      return runPacked(config, task, nameOf(undefined, filename), (packed) =>
        runTask.call(pool, packed, ...rest.map(detachSignal)),
      );
    };
  },
};
