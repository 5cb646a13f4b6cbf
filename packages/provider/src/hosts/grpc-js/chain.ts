// A call can pass into another request's hands at any link of its chain: an interceptor may leave
// `next` to a queue, and one request may answer another, as with a batch or a subscription.
import {
  bindEmitter,
  claim,
  hasMethods,
  runMethodsIn,
  wrapFunction,
  type Emitter,
} from '@dubbo-trace/core/host-tools';
import { ServedCall, type Runner } from '@dubbo-trace/core/internal';
import type { GrpcCall, Handler, Listener } from './call';

const RECEIVING = ['onReceiveMetadata', 'onReceiveMessage', 'onReceiveHalfClose'];
const SENDING = ['sendMetadata', 'sendMessage', 'sendStatus', 'startRead'];

const backIn =
  (served: ServedCall): Runner =>
  (fn) =>
    ServedCall.current() === served ? fn() : served.run(fn);

/** Covers the interceptors after the one that has `first`, and the handler. */
export function bindListeners(served: ServedCall, first: Listener): void {
  for (let listener = first.nextListener; listener; listener = listener.nextListener) {
    runMethodsIn((next) => served.resume(next), listener, RECEIVING);
  }
}

/** Covers `top` and the calls under it, down to the one that has the deadline's timer. */
export function bindResponders(served: ServedCall, top: GrpcCall | undefined): void {
  const run = backIn(served);
  for (let call = top; call && claim(call, 'responder'); call = call.nextCall) {
    runMethodsIn(run, call, SENDING);
  }
}

/** The calls of later interceptors can be reached only from the handler's argument. */
export function watchHandler(handler: Handler | undefined): void {
  if (!handler?.func || !claim(handler, 'provider')) return;
  handler.func = wrapFunction(handler.func, (run, [stream]) => {
    const served = ServedCall.current();
    if (!served) return run();
    bindResponders(served, (stream as { call?: GrpcCall }).call);
    // Whoever ends or destroys a stream also sets off its "finish", "error" and "close".
    if (hasMethods(stream, 'emit', 'listenerCount')) bindEmitter(stream as Emitter, backIn(served));
    return run();
  });
}
