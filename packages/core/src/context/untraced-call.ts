import type { Config } from '../options/config';
import type { BridgeSpan, Scope } from '../state/shared-state';
import { rootScope } from './root-scope';

/** A script or a start-up may make a few such calls, and lose nothing by it. */
const HARMLESS_CALLS = 9;

const counts = new WeakMap<Config, number>();

/** Node tells its listening sockets by this name, from 16.14. */
const isServing = (): boolean => process.getActiveResourcesInfo().includes('TCPServerWrap');

/** The id of each such call is new and plausible, so nothing else would show a forgotten edge. */
function warnIfUnmeant(config: Config): void {
  const count = (counts.get(config) ?? 0) + 1;
  // The preload has forgotten no edge, and also traces the clients that libraries run by themselves.
  if (count === Infinity || config.isFallback) return;
  const isUnmeant = count > HARMLESS_CALLS || isServing();
  counts.set(config, isUnmeant ? Infinity : count);
  if (!isUnmeant) return;
  config.warn(
    'DUBBO_TRACE_UNTRACED_CALL',
    'A call was made outside any trace, so it got an id of its own. If it serves a request, trace ' +
      'the way in, with traceMiddleware(), traceProvider() or traceTask(). Wrap other work in withTrace().',
  );
}

/**
 * The trace that a call, request, message or task begins when it is sent from outside any. With the
 * bridge, it takes the id of the active span, or else of the call's own `span`.
 */
export function scopeOfUntracedCall(config: Config, span?: BridgeSpan): Scope {
  const spanTrace = config.bridge?.activeSpan()?.traceId;
  if (spanTrace === undefined) warnIfUnmeant(config);
  return span ? span.run(() => rootScope(config, spanTrace)) : rootScope(config, spanTrace);
}
