import { relative, sep } from 'node:path';
import { getTraceId } from '@dubbo-trace/core';
import { claim } from '@dubbo-trace/core/host-tools';
import { openTask, runTask, type Config, type Task } from '@dubbo-trace/core/internal';
import { recordInPlace } from './background';
import type { EggApp, ScheduleItem } from './egg-app';

const EVENT = 'egg-schedule';

/** The agent sends this to a worker, which sends it back with the outcome. */
interface Job {
  readonly id: string;
  /** The schedule's file. */
  readonly key: string;
  readonly success?: boolean;
  readonly message?: string;
}

/** Egg 2 makes a context for each run but does not run it, so nothing would tie it to its trace. */
function runContextOf(app: EggApp, item: ScheduleItem | undefined): void {
  if (!item || !claim(item, 'egg-schedule')) return;
  const { task } = item;
  item.task = (ctx, ...args) => app.ctxStorage.run(ctx, () => task.call(item, ctx, ...args));
}

/** `app.runSchedule` sends no message. An app may call it before it is ready, to warm a cache. */
function traceRunsByHand(app: EggApp, config: Config): void {
  const { runSchedule } = app;
  if (typeof runSchedule !== 'function') return;
  app.runSchedule = (...args) => {
    for (const item of Object.values(app.scheduleWorker?.scheduleItems ?? {}))
      runContextOf(app, item);
    const name = String(args[0]).replace(app.config.baseDir + sep, '');
    const start = (): unknown => runSchedule.apply(app, args);
    if (getTraceId() === undefined) return runTask(config, { name }, start);
    return config.onCall ? recordInPlace(config, name, start) : start();
  };
}

/** Each run of a schedule is a task, wide enough for Egg's own line about its failure. */
export function traceSchedules(app: EggApp, config: Config): void {
  const { messenger } = app;
  const { emit, sendToAgent } = messenger;
  const recordings = new Map<string, Task['end']>();

  function finish(id: string, ending: { error?: unknown }): void {
    recordings.get(id)?.(ending);
    recordings.delete(id);
  }

  traceRunsByHand(app, config);

  messenger.emit = (...args) => {
    const job = args[0] === EVENT ? (args[1] as Job | undefined) : undefined;
    if (typeof job?.key !== 'string') return emit.apply(messenger, args);
    const { run, end } = openTask(config, { name: relative(app.config.baseDir, job.key) });
    const item = app.scheduleWorker?.scheduleItems[job.key];
    runContextOf(app, item);
    // For a schedule that it will not run, the worker sends nothing back. Before
    // egg-schedule 3.7 we cannot see which those are.
    const willRun = !app.scheduleWorker || (item && !item.schedule.disable);
    if (end && willRun) recordings.set(job.id, end);
    try {
      return run(() => emit.apply(messenger, args));
    } catch (error) {
      // Nor does Egg 2 for a task that throws before it has returned a promise.
      finish(job.id, { error });
      throw error;
    }
  };

  messenger.sendToAgent = (...args) => {
    const job = args[0] === EVENT ? (args[1] as Job | undefined) : undefined;
    if (job) finish(job.id, job.success ? {} : { error: job.message || 'Error' });
    return sendToAgent.apply(messenger, args);
  };
}
