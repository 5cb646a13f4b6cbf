import type { TraceOptions } from '@dubbo-trace/core';
import { isRecord, requireFunction, wrapFunction } from '@dubbo-trace/core/host-tools';
import {
  createConfig,
  meetSetUp,
  openTask,
  runTask,
  type Config,
} from '@dubbo-trace/core/internal';
import { findJob, isJob, openJob } from './jobs/open-job';
import { runJob } from './jobs/run-job';
import { isPacked, type PackedTask } from './pack-task';
import { runPoolTask, type PoolEnvelope } from './pools/pool-task';
import { bindAbortListeners, isContextArgument, offerToSources } from './pools/workerpool-worker';

const setUps = new WeakMap<object, Config>();

const nameIn = ({ name }: PoolEnvelope): string | undefined =>
  typeof name === 'string' ? name : undefined;

/** Takes the contexts out of `args`, outermost first, leaving them as the submitter wrote them. */
function unpack(args: unknown[]): PoolEnvelope[] {
  const envelopes = isContextArgument(args.at(-1)) ? [args.pop() as PoolEnvelope] : [];
  for (let depth = 0; depth < 2 && isPacked(args[0]); depth++) {
    envelopes.push(args[0]);
    args[0] = args[0].payload;
  }
  return envelopes;
}

function warnIfPackedInside(config: Config, message: unknown): void {
  if (!isRecord(message) || !isPacked(message.data)) return;
  config.warn(
    'DUBBO_TRACE_INVALID_TASK',
    'A handler got an object whose "data" is a packed task, so it runs in a new trace. Give ' +
      'it the data itself: const run = traceTask(handler); (message) => run(message.data).',
  );
}

/**
 * Wraps a task handler, a message listener, or a BullMQ processor or listener, so that each task
 * runs in its submitter's trace, in a scope of its own. A task that came without a context begins
 * a new trace.
 *
 * @example
 * export default traceTask(async (image: Image) => resize(image));
 */
export function traceTask<Payload, Rest extends unknown[], Result>(
  handler: (payload: Payload, ...rest: Rest) => Result,
  options?: TraceOptions,
): (task: Payload | PackedTask<Payload>, ...rest: Rest) => Result {
  requireFunction(handler, 'traceTask(handler)');
  const config = createConfig(options);
  type Traced = (task: Payload | PackedTask<Payload>, ...rest: Rest) => Result;
  const first = setUps.get(handler);
  if (first) {
    meetSetUp(first, config);
    return handler as Traced;
  }
  offerToSources((envelope, call, method) => {
    bindAbortListeners(method);
    const task = openTask(config, { envelope, name: nameIn(envelope) || 'function' });
    return runPoolTask(task, envelope, call);
  });

  const traced = wrapFunction(handler, (call, args) => {
    const envelopes = unpack(args);
    const [outer] = envelopes;
    bindAbortListeners(handler);
    if (outer) {
      // A stored job that is handed to a traced pool is packed twice. Its own context counts.
      const facts = { envelope: envelopes.at(-1), name: nameIn(outer) || handler.name };
      return runPoolTask(openTask(config, facts), outer, call);
    }
    const [given] = args;
    const job = isJob(given) ? openJob(given) : findJob(given);
    if (job) return runJob(config, job, args, call);
    warnIfPackedInside(config, given);
    return runTask(config, { name: handler.name }, call);
  });
  setUps.set(traced, config);
  return traced as Traced;
}
