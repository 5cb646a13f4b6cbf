import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';

export function peerOf({ socket }: Partial<Pick<IncomingMessage, 'socket'>>): string | undefined {
  const address = socket?.remoteAddress?.replace(/^::ffff:(?=.*\.)/, '');
  if (!address || !socket?.remotePort) return undefined;
  return `${address.includes(':') ? `[${address}]` : address}:${socket.remotePort}`;
}

type Broken = { readonly errored?: Error | null };

/** What broke the socket, if anything. Node 16 keeps that to itself. */
export const errorOn = (
  socket?: Broken & { readonly _writableState?: Broken },
): Error | undefined => socket?.errored ?? socket?._writableState?.errored ?? undefined;

/** One listener for each connection, however many requests wait on it. */
const waiting = new WeakMap<Socket, Set<() => void>>();

function waitingOn(socket: Socket): Set<() => void> {
  const known = waiting.get(socket);
  if (known) return known;
  const listeners = new Set<() => void>();
  waiting.set(socket, listeners);
  socket.once('close', () => listeners.forEach((listener) => listener()));
  return listeners;
}

/** Calls `listener` once nothing can be sent to the request's client. Gives a way to stop waiting. */
export function whenClosed(req: IncomingMessage, listener: () => void): () => void {
  // On HTTP/2 this stands for the request's stream.
  const { socket } = req;
  if (socket?.destroyed) listener();
  const listeners =
    typeof socket?.once === 'function' ? waitingOn(socket).add(listener) : undefined;
  return () => listeners?.delete(listener);
}
