import type { ServerResponse } from 'node:http';
import {
  bindEmitter,
  catchRejection,
  readContext,
  rootScope,
  runInScope,
  type Emitter,
  type Scope,
} from '@dubbo-trace/core/internal';
import { createHttpConfig, type HttpRequest, type HttpTraceOptions } from './http-options';

const SCOPE = Symbol.for('dubbo-trace.request-scope.v1');

export interface Edge {
  /** The request's scope. It is made on the first call, whichever copy of the edge gets that. */
  open(req: HttpRequest, res: object): Scope;
  /** Puts the id on the response, unless that is turned off or too late. */
  echo(scope: Scope, res: object): void;
}

export function createEdge<R extends HttpRequest>(options: HttpTraceOptions<R> = {}): Edge {
  const config = createHttpConfig(options);
  const { trust = true, echo: echoes = true } = options;

  function isTrusted(req: R): boolean {
    if (typeof trust === 'boolean') return trust;
    let cause: unknown;
    try {
      const answer: unknown = trust(req);
      // A promise is truthy, and would trust everyone.
      if (typeof (answer as PromiseLike<unknown> | null)?.then !== 'function') return !!answer;
      catchRejection(answer);
    } catch (error) {
      cause = error;
    }
    config.warn(
      'DUBBO_TRACE_CALLBACK_FAILED',
      'The trust function gave no answer, so the request was not trusted. ' +
        'Make it return true or false, synchronously.',
      cause,
    );
    return false;
  }

  function echo(scope: Scope, res: object): void {
    const response = res as ServerResponse;
    if (echoes && !response.headersSent) response.setHeader(config.key, scope.traceId);
  }

  function open(req: R & Emitter & { [SCOPE]?: Scope }, res: Emitter): Scope {
    const opened = req[SCOPE];
    if (opened) return opened;
    const scope = isTrusted(req) ? readContext(req.headers, 'headers', config) : rootScope(config);
    req[SCOPE] = scope;
    const run = <T>(fn: () => T): T => runInScope(scope, fn);
    bindEmitter(req, run);
    bindEmitter(res, run);
    echo(scope, res);
    return scope;
  }

  return { open, echo };
}
