import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { LineChecker } from './line-checker';

export interface ServiceProcess {
  readonly port: number;
  /** Flushes its log, and gives its heap sizes after a garbage collection. */
  heaps(): Promise<Record<string, number>>;
  /** Resolves when all of its lines have been checked. */
  kill(): Promise<unknown>;
}

export async function startService(
  name: string,
  env: Record<string, string>,
  checker: LineChecker,
): Promise<ServiceProcess> {
  const child = fork(join(__dirname, `${name}.js`), {
    env: { ...process.env, ...env },
    execArgv: ['--expose-gc'],
    stdio: ['ignore', 'pipe', 'inherit', 'pipe', 'ipc'],
  });
  for (const fd of [1, 3]) checker.watch(child.stdio[fd] as Readable);
  const closed = once(child, 'close');
  const nextMessage = <T>(): Promise<T> =>
    Promise.race([
      once(child, 'message').then(([message]) => message as T),
      closed.then(() => Promise.reject(new Error(`${name} ended by itself.`))),
    ]);
  return {
    port: await nextMessage(),
    heaps: () => (child.send('heaps'), nextMessage()),
    kill: () => (child.kill('SIGKILL'), closed),
  };
}
