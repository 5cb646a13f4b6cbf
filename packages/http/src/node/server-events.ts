import { runOutsideTrace } from '@dubbo-trace/core/internal';
import type { HttpRequest } from '../http-options';
import type { NodeEdge } from './node-edge';

const REQUEST_EVENTS = new Set<unknown>([
  'request',
  'checkContinue',
  'checkExpectation',
  'upgrade',
  'connect',
]);

/** Runs a server's `emit` of these arguments in the trace of their request, if they have one. */
export function emitTraced<T>(edge: NodeEdge, [event, req, res]: unknown[], emit: () => T): T {
  // On HTTP/2, the first argument of "connect" may be a session.
  if (REQUEST_EVENTS.has(event) && res && 'headers' in Object(req)) {
    return edge.open(req as HttpRequest, res).run(emit);
  }
  return event === 'connection' ? runOutsideTrace(emit) : emit();
}
