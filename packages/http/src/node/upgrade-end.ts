import type { Duplex } from 'node:stream';
import { hasMethods } from '@dubbo-trace/core/host-tools';
import { CUT_OFF, type End } from '../settle';
import type { NodeRequest } from './bind-exchange';
import { errorOn } from './connection';

const STATUS_LINE = /^HTTP\/1\.[01] (?!10[023])(\d{3})/;
const SWITCHING = 101;

/** A handshake is written as plain bytes. Calls `found` with its status, once. */
function watchHandshake(socket: Duplex, found: (status: number) => void): void {
  let head: string | undefined = '';
  for (const name of ['write', 'end'] as const) {
    const method = socket[name];
    socket[name] = function (this: Duplex, ...args: unknown[]) {
      const [chunk] = args;
      if (head !== undefined && (typeof chunk === 'string' || ArrayBuffer.isView(chunk))) {
        const start = (chunk as string | Uint8Array).slice(0, 12);
        head += typeof start === 'string' ? start : String.fromCharCode(...start);
        const status = STATUS_LINE.exec(head)?.[1];
        if (status) found(Number(status));
        // After an interim response, the next write begins another.
        head = status ? undefined : head.length < 12 ? head : '';
      }
      return Reflect.apply(method, this, args);
    };
  }
}

/**
 * Calls `end` when the connection of an upgrade or a CONNECT closes, with the handshake's status.
 * `res` is that connection, or a response that a library has made and may never send.
 */
export function endWithUpgrade(req: NodeRequest, res: object, end: End): void {
  const socket = [req.socket, res].find((one) => hasMethods(one, 'write', 'once')) as
    Duplex | undefined;
  if (!socket) return;
  // Node has stopped reading. If someone else reads, the handshake came before the edge.
  let status = socket.listenerCount('data') > 0 ? SWITCHING : undefined;
  if (status === undefined) watchHandshake(socket, (written) => (status = written));

  function closed(): void {
    if (status === undefined) end({ error: CUT_OFF });
    // A client that was refused has had its answer, however it then leaves.
    else end({ status, error: status < 300 ? errorOn(socket) : undefined });
  }
  if (socket.destroyed) closed();
  else socket.once('close', closed);
}
