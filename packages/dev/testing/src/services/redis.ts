import type { Listening } from '../listen';
import { LOOPBACK } from '../loopback';
import { findProgram, startServer } from './server-process';

/** An empty Redis that saves nothing. */
export function startRedis(): Promise<Listening> {
  return startServer({
    command: (_folder, port) => [
      findProgram('redis-server', 'redis-server'),
      ...['--bind', LOOPBACK, '--port', String(port), '--save', ''],
    ],
    readyLine: /ready to accept connections/i,
    stopSignal: 'SIGKILL',
  });
}
