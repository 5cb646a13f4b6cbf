import type { ServerResponse } from 'node:http';
import { requireFunction } from '@dubbo-trace/core/host-tools';
import type { HttpRequest, HttpTraceOptions } from './http-options';
import { isEmitter } from './node/bind-exchange';
import { createNodeEdge } from './node/node-edge';
import { bindPipedBody } from './node/piped-body';

export interface KoaContext {
  readonly req: HttpRequest;
  readonly res: object;
  onerror(error: Error): void;
}

/**
 * Begins or joins a trace for each Koa request. Add it first. `trust` gets `ctx.req`.
 *
 * @example
 * app.use(traceKoa());
 */
export function traceKoa(
  options?: HttpTraceOptions,
): (ctx: KoaContext, next: () => Promise<unknown>) => Promise<unknown> {
  const edge = createNodeEdge(options);
  return (ctx, next) => {
    requireFunction(next, 'koa.use(traceKoa()); for Express and node:http use traceMiddleware()');
    const served = edge.open(ctx.req, ctx.res);
    // koa-websocket's context has no response.
    if (!isEmitter(ctx.res)) return served.run(next);
    // Koa sends the body once the middleware chain has returned.
    bindPipedBody(ctx.res as ServerResponse, served.run);
    // Koa handles an error outside the middleware chain, and removes every header before it ends.
    const { onerror } = ctx;
    ctx.onerror = (error) => {
      if (error === null || error === undefined) return onerror.call(ctx, error);
      const res = ctx.res as ServerResponse;
      const { end } = res;
      res.end = ((...args: Parameters<typeof end>) => {
        edge.echo(served, res);
        return end.apply(res, args);
      }) as typeof end;
      served.run(() => onerror.call(ctx, error));
    };
    return served.run(next);
  };
}
