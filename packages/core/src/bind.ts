import { DEFAULT_CONFIG } from './config';
import { childScope, currentScope, rootScope, runInScope } from './scope';
import { requireFunction } from './trace-error';
import { wrapFunction } from './wrap-function';

/**
 * Captures the context now, for a function that a queue, pool or emitter runs later. Each run has
 * its own child scope. Captured outside a trace, each run begins a new one.
 *
 * @example
 * queue.add(bind(() => log.info('runs under the id of whoever added it')));
 */
export function bind<F extends (...args: never[]) => unknown>(fn: F): F {
  requireFunction(fn, 'bind(fn)');
  const scope = currentScope();
  if (!scope) return wrapFunction(fn, (call) => runInScope(rootScope(DEFAULT_CONFIG), call));
  const snapshot = childScope(scope);
  const inSpan = scope.config.bridge?.capture();
  return wrapFunction(fn, (call) =>
    runInScope(childScope(snapshot), inSpan ? () => inSpan(call) : call),
  );
}
