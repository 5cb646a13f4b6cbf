import { hasMethods, type Emitter } from '@dubbo-trace/core/host-tools';
import { captureContext, runOutsideTrace } from '@dubbo-trace/core/internal';
import { detachThread, type PoolHost } from './pool-host';
import { submit } from './pool-task';
import { sourceOf, type ContextArgument } from './workerpool-worker';

type Callback = ((value: unknown) => unknown) | null | undefined;

interface PoolPromise {
  then(onSuccess?: Callback, onFail?: Callback): PoolPromise;
}

interface Pool {
  exec(
    method: unknown,
    params?: unknown,
    options?: { on?: Callback; transfer?: unknown },
  ): PoolPromise;
  terminate(...args: unknown[]): PoolPromise;
  readonly workerType?: string;
  readonly forkOpts?: { readonly serialization?: string };
  readonly workers?: readonly { readonly worker?: Emitter }[];
}

/** What workerpool says when no handler has answered. */
const UNANSWERED =
  /^(?:Pool terminated|Worker (?:is terminated|terminated|Terminating)|Workerpool Worker|Unknown method "|Max queue size)/;

/** A handler's error is rebuilt as a plain `Error`, unlike a timeout or a cancellation. */
const isUnanswered = (error: Error): boolean =>
  (error.name !== 'Error' && !Object.hasOwn(error, 'name')) || UNANSWERED.test(error.message);

function inThisContext(callback: Callback, self?: unknown): Callback {
  if (typeof callback !== 'function') return callback;
  const run = captureContext();
  return (value) => run(() => callback.call(self, value));
}

/**
 * workerpool's own promise calls back from the worker's message event. Make it keep the context of
 * `then`, as a native one does.
 */
function keepContext(promise: PoolPromise): PoolPromise {
  const { then } = promise;
  promise.then = (onSuccess, onFail) =>
    keepContext(then.call(promise, inThisContext(onSuccess), inThisContext(onFail)));
  return promise;
}

export const workerpool: PoolHost = {
  name: 'a pool of workerpool',
  matches: (pool) => hasMethods(pool, 'exec', 'proxy', 'terminate'),
  install(given, config) {
    const pool = given as Pool;
    const { exec, terminate } = pool;
    const isThread = pool.workerType !== 'process';
    const transfer = isThread || pool.forkOpts?.serialization === 'advanced' ? 'clone' : 'json';
    pool.workers?.forEach(({ worker }) => detachThread(worker));

    pool.exec = (method, params, options) => {
      const isFunction = typeof method === 'function';
      // Bad arguments make exec throw.
      if ((!isFunction && typeof method !== 'string') || (params && !Array.isArray(params))) {
        return exec.call(pool, method, params, options);
      }
      const { envelope, fail } = submit(config, isFunction ? method.name : method, {
        transfer,
        isThread,
        isUnanswered,
      });
      const context: ContextArgument = { ...envelope, appended: true };
      const args = [...((params || []) as unknown[]), context];
      const own = options?.on
        ? { ...options, transfer: options.transfer, on: inThisContext(options.on, options) }
        : options;
      try {
        // Submitting a task may start a worker.
        const promise = runOutsideTrace(() =>
          isFunction
            ? exec.call(pool, 'run', [sourceOf(method), args], own)
            : exec.call(pool, method, args, own),
        );
        if (fail) promise.then(undefined, fail);
        return keepContext(promise);
      } catch (error) {
        fail?.(error);
        throw error;
      }
    };
    pool.terminate = (...args) => keepContext(runOutsideTrace(() => terminate.apply(pool, args)));
  },
};
