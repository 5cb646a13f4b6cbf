import type { Config } from '@dubbo-trace/core/internal';
import { traceIdFor } from './context-traces';
import type { EggApp, EggContext } from './egg-app';
import { findMember, keep } from './lazy-member';

/**
 * Egg prints `ctx.tracer.traceId` in its log prefix. This makes that our id, on the tracer that
 * egg-tracer or the app makes, or else on one that has nothing more.
 */
export function traceTracer(app: EggApp, config: Config): void {
  /** A tracer that several contexts share belongs to none, and shows the current id. */
  const owners = new WeakMap<object, EggContext | undefined>();
  const plainTracers = new WeakMap<object, object>();

  function warnIfOther(id: unknown, ctx: EggContext | undefined): void {
    const ours = traceIdFor(app, ctx);
    if (ours === undefined || ours === id) return;
    config.warn(
      'DUBBO_TRACE_HOST_LIMIT',
      "The app assigns ctx.tracer or its traceId, so Egg's log prefix shows an id that calls do " +
        'not carry. Remove that, and set header or generateId in config.dubboTrace.',
    );
  }

  function showOurId(tracer: unknown, ctx: EggContext | undefined): unknown {
    if (typeof tracer !== 'object' || tracer === null) return tracer;
    const isKnown = owners.has(tracer);
    owners.set(tracer, isKnown && owners.get(tracer) !== ctx ? undefined : ctx);
    if (isKnown) return tracer;
    const theirs = findMember(tracer, 'traceId');
    Reflect.defineProperty(tracer, 'traceId', {
      configurable: true,
      enumerable: theirs?.enumerable ?? true,
      get: () => traceIdFor(app, owners.get(tracer)) ?? theirs?.get?.call(tracer) ?? theirs?.value,
      set(id: unknown) {
        warnIfOther(id, owners.get(tracer));
        keep(tracer, 'traceId', id);
      },
    });
    return tracer;
  }

  function plainTracer(ctx: EggContext): object | undefined {
    if (!plainTracers.has(ctx) && traceIdFor(app, ctx)) plainTracers.set(ctx, {});
    return plainTracers.get(ctx);
  }

  const ofContext = findMember(app.context, 'tracer');
  Object.defineProperty(app.context, 'tracer', {
    configurable: true,
    get(this: EggContext) {
      return showOurId(ofContext?.get?.call(this) ?? ofContext?.value ?? plainTracer(this), this);
    },
    set(this: EggContext, tracer: { traceId?: unknown } | undefined) {
      if (ofContext?.set) return ofContext.set.call(this, tracer);
      warnIfOther(tracer?.traceId, this);
      keep(this, 'tracer', tracer);
    },
  });

  // egg-tracer's other tracer, which the listeners of `app.httpclient` get for `app.curl`.
  const ofApp = findMember(app, 'tracer');
  if (!ofApp?.get) return;
  Object.defineProperty(app, 'tracer', {
    ...ofApp,
    get: () => showOurId(ofApp.get?.call(app), undefined),
  });
}
