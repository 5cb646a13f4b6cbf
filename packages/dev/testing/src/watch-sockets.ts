import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import { closeAfterTest } from './close-after-test';
import type { Probe } from './suites/callback-suite';

export const SOCKET_PLACES = ['socket connect', 'socket close'];

/** Probes each client socket that this test opens. Gives the function that drops them all. */
export function watchSockets(probe: Probe): () => Promise<unknown> {
  const open = new Set<Socket>();
  function watch(message: unknown): void {
    const { socket } = message as { socket: Socket };
    open.add(socket);
    socket.on('connect', () => probe.shared('socket connect'));
    socket.on('close', () => {
      open.delete(socket);
      probe.shared('socket close');
    });
  }
  subscribe('net.client.socket', watch);
  closeAfterTest({ close: () => unsubscribe('net.client.socket', watch) });
  const drop = (socket: Socket): Promise<unknown> =>
    new Promise((resolve) => socket.destroy().once('close', () => setImmediate(resolve)));
  return () => Promise.all([...open].map(drop));
}
