// A logger that was had from a `ctx` belongs to it, even in a callback that another request runs.
import { claim, wrapFunction } from '@dubbo-trace/core/host-tools';
import { hasOwnTrace, runFor } from './context-traces';
import type { EggApp, EggContext } from './egg-app';
import { findMember } from './lazy-member';

type Method = (...args: unknown[]) => unknown;

const tiedLoggers = new WeakMap<EggContext, Map<object, object>>();

/** A proxy, so that what a test or a plugin sets on `ctx.logger` still reaches the logger. */
function createTied(logger: object, ctx: EggContext): object {
  const { app } = ctx;
  return new Proxy(logger, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function' || name === 'constructor') return member;
      return wrapFunction(member as Method, (_, args) =>
        runFor(app, ctx, () => app.ctxStorage.run(ctx, () => member.apply(target, args))),
      );
    },
  });
}

function tie(logger: object, ctx: EggContext | undefined): object {
  if (!ctx || !hasOwnTrace(ctx)) return logger;
  const known = tiedLoggers.get(ctx) ?? new Map<object, object>();
  const tied = known.get(logger) ?? createTied(logger, ctx);
  tiedLoggers.set(ctx, known.set(logger, tied));
  return tied;
}

export function tieLoggers(app: EggApp): void {
  // On Egg 4, and with `enableFastContextLogger`, this gives the app's logger, which is a Map.
  const { getLogger } = app.context;
  app.context.getLogger = function (name) {
    const logger = getLogger.call(this, name);
    return logger instanceof Map ? tie(logger, this) : logger;
  };

  // From Egg 3 on, `this.logger` of a service, controller or subscription writes to the app's.
  const { prototype } = app.BaseContextClass;
  const member = findMember(prototype, 'logger');
  const get = member?.get;
  if (!get || !claim(prototype, 'egg-own-logger')) return;
  Object.defineProperty(prototype, 'logger', {
    ...member,
    get(this: { ctx?: EggContext }) {
      return tie(get.call(this), this.ctx);
    },
  });
}
