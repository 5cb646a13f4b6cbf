import type { Runner } from '@dubbo-trace/core/internal';

function bindDispatch(signal: AbortSignal, run: Runner): void {
  const { dispatchEvent } = signal;
  const value = (event: Event): boolean => run(() => dispatchEvent.call(signal, event));
  Reflect.defineProperty(signal, 'dispatchEvent', { value, writable: true, configurable: true });
}

/**
 * The server aborts a request's signal from its connection's context. The signal is bound when it
 * is first asked for, since @hono/node-server builds a whole `Request` to answer that.
 */
export function bindSignal(request: object, run: Runner): void {
  if (Object.hasOwn(request, 'signal') || !('signal' in request)) return;
  Reflect.defineProperty(request, 'signal', {
    configurable: true,
    get(): unknown {
      Reflect.deleteProperty(request, 'signal');
      const { signal } = request as Partial<Request>;
      if (signal) bindDispatch(signal, run);
      return signal;
    },
  });
}
