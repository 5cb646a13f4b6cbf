import type { ServedCall } from '@dubbo-trace/core/internal';
import { errorOf, SERVED, type Connection } from './mode';
import { isOneWay } from './one-way';

/** Under back-pressure a response waits in a queue, which sofa drops in silence if the caller leaves. */
export function abandonUnsent(connection: Connection): void {
  const unsent = new Set<ServedCall>();
  connection.once('close', () => unsent.forEach((served) => served.abandon()));
  const { send } = connection;
  connection.send = (req, result) => {
    const served = req[SERVED];
    if (isOneWay(req)) served?.end({ error: errorOf(result) });
    else if (connection.socket?.writable === false) served?.abandon();
    const sending = send.call(connection, req, result);
    if (!served) return sending;
    unsent.add(served);
    const forget = (): unknown => unsent.delete(served);
    Promise.resolve(sending).then(forget, forget);
    return sending;
  };
}
