import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';
import { traceMixin } from '@dubbo-trace/pino';
import pino from 'pino';
import type { Job } from './job';

export const downstreamPort = Number(process.env.DOWNSTREAM_PORT);

export type Log = (job: Job, step: string) => void;

/** Each thread has a pipe of its own to the checker. */
export function createLog(fd: number, minLength: number): { log: Log; flush(): void } {
  const destination = pino.destination({ fd, sync: true, minLength });
  const logger = pino({ mixin: traceMixin(), base: null, timestamp: false }, destination);
  return {
    log: ({ expected }, step) => logger.info({ expected }, step),
    flush: () => destination.flushSync(),
  };
}

/** Mostly nothing, sometimes a turn of the event loop, now and then a few milliseconds. */
export async function randomDelay(): Promise<void> {
  const chance = Math.random();
  if (chance < 0.05) await delay(chance * 100);
  else if (chance < 0.5) await nextTurn();
}

export function heapAfterGc(): number {
  if (!globalThis.gc) throw new Error('Start this process with --expose-gc.');
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Tells the driver the port, and then answers each of its messages with heap sizes by name. */
export function serveDriver(port: number, heaps: () => Promise<Record<string, number>>): void {
  process.on('message', async () => process.send?.(await heaps()));
  process.on('disconnect', () => process.exit());
  process.send?.(port);
}
