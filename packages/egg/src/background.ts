import { sep } from 'node:path';
import { getTraceId } from '@dubbo-trace/core';
import { hasMethods } from '@dubbo-trace/core/host-tools';
import { openTask, runToEnd, submitTask, type Config } from '@dubbo-trace/core/internal';
import { beginsTrace, runInSomeTrace } from './anonymous-contexts';
import { runFor } from './context-traces';
import type { BackgroundWork, EggApp, EggContext } from './egg-app';

/** Gives `work` a record. It stays in the scope that it has without `onCall`. */
export function recordInPlace<T>(config: Config, name: string, work: () => T, isRoot = false): T {
  const { end } = isRoot
    ? openTask(config, { name, madeId: getTraceId() })
    : submitTask(config, name);
  return runToEnd({ run: (fn) => fn(), end }, work);
}

function recorded(
  app: EggApp,
  config: Config,
  work: BackgroundWork,
  given?: string,
): BackgroundWork {
  // Egg names work that has no name after the line that started it.
  const _name = given ?? (work._name || work.name);
  const name = _name.replace(app.config.baseDir + sep, '');
  // Egg 2 and 3, which pass no name, also take a generator function.
  const start = (given === undefined && app.toAsyncFunction?.(work)) || work;
  function run(ctx: EggContext): unknown {
    return recordInPlace(config, name, async () => start(ctx), beginsTrace(ctx));
  }
  return Object.assign(run, { _name });
}

/** Through Egg's hook for plugins, since the public method names work after its caller. */
export function traceBackground(app: EggApp, config: Config): void {
  if (!hasMethods(app.context, '_runInBackground')) return;
  const { _runInBackground: runInBackground } = app.context;
  app.context._runInBackground = function (work, ...rest) {
    const own =
      config.onCall && typeof work === 'function' ? recorded(app, config, work, rest[0]) : work;
    const start = (): unknown => runInBackground.call(this, own, ...rest);
    return runFor(app, this, () => runInSomeTrace(this, config, start));
  };
}
