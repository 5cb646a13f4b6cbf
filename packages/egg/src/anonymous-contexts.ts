import { getTraceId } from '@dubbo-trace/core';
import { openTask, type Config } from '@dubbo-trace/core/internal';
import { adopt } from './context-traces';
import type { EggApp, EggContext } from './egg-app';

/** For each context, the last trace that was begun for it. */
const begun = new WeakMap<EggContext, string | undefined>();

/** Runs work of `ctx` in the current trace, or else in a new one. */
export function runInSomeTrace<T>(ctx: EggContext, config: Config, fn: () => T): T {
  if (getTraceId() !== undefined) return fn();
  return openTask(config, {}).run(() => {
    begun.set(ctx, getTraceId());
    return fn();
  });
}

/** True once, for the work that the current trace was begun for. */
export const beginsTrace = (ctx: EggContext): boolean =>
  begun.get(ctx) === getTraceId() && begun.delete(ctx);

/**
 * A context that no request made joins the current trace, or begins one, when Egg runs it. That
 * serves schedules, `app.runInBackground` and `app.runInAnonymousContextScope`. Wrapping those
 * would rename their tasks, which Egg names after the caller that it finds on the stack.
 */
export function traceAnonymousContexts(app: EggApp, config: Config): void {
  const anonymous = new WeakSet<EggContext>();
  const { createAnonymousContext, ctxStorage } = app;
  app.createAnonymousContext = (...args) => {
    const ctx = createAnonymousContext.apply(app, args);
    anonymous.add(ctx);
    return ctx;
  };

  const { run } = ctxStorage;
  ctxStorage.run = (ctx: EggContext | undefined, ...rest: unknown[]) => {
    if (!ctx || !anonymous.delete(ctx)) return Reflect.apply(run, ctxStorage, [ctx, ...rest]);
    return runInSomeTrace(ctx, config, () => {
      adopt(ctx, config);
      return Reflect.apply(run, ctxStorage, [ctx, ...rest]);
    });
  };
}
