import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { closeAfterTest } from './close-after-test';
import { listen } from './listen';
import { LOOPBACK } from './loopback';

export interface Relay {
  readonly port: number;
  /** Hangs up on both sides, and settles once the server has done so too. */
  cut(): Promise<unknown>;
}

/** Stands between a client and the server on `port`, for a test to break their connection. */
export async function relayTo(port: number): Promise<Relay> {
  const links: [near: Socket, far: Socket][] = [];
  const server = createServer((near) => {
    const far = connect(port, LOOPBACK).setNoDelay();
    far.on('error', () => near.destroy());
    near.setNoDelay().once('close', () => far.end());
    near.pipe(far).pipe(near);
    links.push([near, far]);
  });
  return {
    port: closeAfterTest(await listen(server)).port,
    cut: () =>
      Promise.all(
        links.splice(0).map(([near, far]) => {
          far.unpipe().resume();
          near.destroy();
          return once(far, 'close').catch(() => undefined);
        }),
      ),
  };
}
