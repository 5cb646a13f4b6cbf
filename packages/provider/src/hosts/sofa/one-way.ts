// sofa does not know of one-way calls: it tries to answer them like any other. Nobody waits for
// that answer, so their outcome is their handler's, whatever becomes of it.
import { claim, wrapFunction } from '@dubbo-trace/core/host-tools';
import { TIMED_OUT, type Connection, type Request, type Response } from './mode';

export interface Service {
  invoke(ctx: unknown, req: Request, res: Response): unknown;
}

/** For each one-way call, sofa's result code for its handler. */
const results = new WeakMap<Request, string | undefined>();

export const isOneWay = (req: Request): boolean => results.has(req);

export const resultOfOneWay = (req: Request): string | undefined => results.get(req);

/** The decoder drops the flag. While it emits a request, its buffer begins with that frame. */
export function findOneWayCalls(
  { _decoder: decoder }: Connection,
  isFlagged: (frame: Buffer) => boolean,
): void {
  decoder?.prependListener('request', (req) => {
    if (decoder._buf && isFlagged(decoder._buf)) results.set(req, undefined);
  });
}

/** On bolt, "timed out" overwrites the handler's result, and a timeout of -1 has always passed. */
export function keepResultsOfOneWay(service: Service | undefined): void {
  if (!service || !claim(service, 'one-way')) return;
  service.invoke = wrapFunction(service.invoke, (invoke, args) => {
    const [, req, res] = args as Parameters<Service['invoke']>;
    if (!isOneWay(req)) return invoke();
    let code = res.meta.resultCode;
    results.set(req, code);
    Object.defineProperty(res.meta, 'resultCode', {
      get: () => code,
      set(next: string) {
        code = next;
        if (next !== TIMED_OUT) results.set(req, next);
      },
    });
    return invoke();
  });
}
