import { once } from 'node:events';
import type { AddressInfo, Server, Socket } from 'node:net';
import { LOOPBACK } from './loopback';

export interface Listening {
  readonly port: number;
  /** Drops open connections too. */
  close(): Promise<void>;
}

/** Takes charge of a server that is listening, and fails unless that is on loopback. */
export function manage(server: Server): Listening {
  const { address, port } = server.address() as AddressInfo;
  if (address !== LOOPBACK) {
    server.close();
    throw new Error(`A server bound ${address}. Call forceLoopback() before starting it.`);
  }
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    // apache-dubbo-service has no error listener, so a reset would end the process.
    socket.on('error', () => socket.destroy()).once('close', () => sockets.delete(socket));
  });
  return {
    port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}

export async function listen(server: Server, port = 0): Promise<Listening> {
  await once(server.listen(port, LOOPBACK), 'listening');
  return manage(server);
}
