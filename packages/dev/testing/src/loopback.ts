import { Server } from 'node:net';

export const LOOPBACK = '127.0.0.1';

const FORCED = Symbol.for('dubbo-trace.testing.loopback');

/**
 * Both TCP providers listen on every interface and have no option for it. This makes every server
 * in the process that names no host listen on loopback.
 */
export function forceLoopback(): void {
  if (FORCED in Server.prototype) return;
  const { listen } = Server.prototype;
  Object.assign(Server.prototype, {
    [FORCED]: true,
    listen(this: Server, first: unknown, ...rest: unknown[]): Server {
      let args = [first, ...rest];
      if (typeof first === 'number' && typeof rest[0] !== 'string') {
        args = [first, LOOPBACK, ...rest];
      } else if (typeof first === 'object' && first !== null && 'port' in first) {
        args = [{ ...first, host: (first as { host?: string }).host ?? LOOPBACK }, ...rest];
      }
      return Reflect.apply(listen, this, args);
    },
  });
}
