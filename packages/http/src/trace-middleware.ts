import { requireFunction } from '@dubbo-trace/core/host-tools';
import type { HttpRequest, HttpTraceOptions } from './http-options';
import { createNodeEdge } from './node/node-edge';

/**
 * Begins or joins a trace for each request, on node:http, Express and NestJS. Add it first.
 *
 * @example
 * app.use(traceMiddleware());
 *
 * @example
 * const trace = traceMiddleware();
 * http.createServer((req, res) => trace(req, res, () => handle(req, res)));
 */
export function traceMiddleware<Request extends HttpRequest = HttpRequest>(
  options?: HttpTraceOptions<Request>,
): (req: Request, res: object, next: () => unknown) => void {
  const edge = createNodeEdge(options);
  return (req, res, next) => {
    requireFunction(next, 'trace(req, res, () => handle(req, res)); for Koa use traceKoa()');
    // A router such as next-connect awaits the rest of its chain, and catches its errors.
    return edge.open(req, res).run(next);
  };
}
