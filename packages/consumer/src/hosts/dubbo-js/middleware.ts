import { followMiddleware } from '@dubbo-trace/core/host-tools';
import type { Config, OutgoingCall } from '@dubbo-trace/core/internal';
import { beginCall, endCall, type DubboJsContext } from './context';

const CALL = Symbol('call');

type Context = DubboJsContext & { [CALL]?: OutgoingCall };

/** What the host calls with a context that has passed every middleware. */
export type Enqueue = (ctx: Context) => Promise<unknown>;

type Next = () => Promise<unknown>;

export interface UsesMiddleware {
  use(middleware: unknown): unknown;
}

const resume = (ctx: Context, next: Next): Promise<unknown> =>
  ctx[CALL]?.resume(next, () => ctx.providerAttachments) ?? next();

/** Goes first in the chain: behind a middleware that awaits, the caller has already moved on. */
export function prependMiddleware(
  client: UsesMiddleware,
  middlewares: unknown[],
  config: Config,
): void {
  function begin(ctx: Context, next: Next): Promise<void> {
    const call = (ctx[CALL] = beginCall(ctx, config));
    return (middlewares.length > 1 ? call.run(next) : next()).then(
      () => endCall(call, ctx, ctx.body?.err),
      (error: unknown) => {
        endCall(call, ctx, error ?? String(error));
        throw error;
      },
    );
  }
  middlewares.unshift(begin);
  followMiddleware(client, () => middlewares, resume, begin);
}

/** A rejection here reaches middleware and caller as `err`, like any failure of the host's own. */
export function withLastStep(enqueue: Enqueue): Enqueue {
  return (ctx) => {
    const call = ctx[CALL];
    const refusal = call?.refusalNow();
    if (refusal) return Promise.reject(refusal);
    const late = call?.lateAttachments(ctx.attachments);
    if (late) ctx.attachments = late;
    return enqueue(ctx);
  };
}
