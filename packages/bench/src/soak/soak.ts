import { setTimeout as delay } from 'node:timers/promises';
import type { Leak } from './job';
import { LineChecker } from './line-checker';
import { Load } from './load';
import { startService, type ServiceProcess } from './service-process';

export interface SoakResult {
  readonly load: Load;
  readonly checker: LineChecker;
  readonly heapsAtTenth: Record<string, number>;
  readonly heapsAtEnd: Record<string, number>;
}

export async function soak(requests: number, deadline: number, leak?: Leak): Promise<SoakResult> {
  const checker = new LineChecker();
  const running = new Set<ServiceProcess>();
  async function start(name: string, env: Record<string, string>): Promise<ServiceProcess> {
    const service = await startService(name, env, checker);
    running.add(service);
    return service;
  }
  const heaps = async (): Promise<Record<string, number>> =>
    Object.assign({}, ...(await Promise.all([...running].map((service) => service.heaps()))));

  let load: Load | undefined;
  try {
    const second = await start('second-service', { PORT: '0' });
    const first = await start('first-service', { DOWNSTREAM_PORT: `${second.port}` });
    const gateway = await start('gateway', { DOWNSTREAM_PORT: `${first.port}`, LEAK: leak ?? '' });
    load = new Load(gateway.port, deadline);

    // Both deaths come under load, and before the first reading, so that each heap that is
    // compared belongs to one process or thread.
    await load.sendUpTo(requests * 0.02);
    const restart = async (): Promise<void> => {
      await load?.send(undefined);
      running.delete(second);
      await second.kill();
      await start('second-service', { PORT: `${second.port}` });
    };
    await Promise.all([load.sendUpTo(requests * 0.04), restart()]);
    await recovery(load, deadline);
    await Promise.all([load.sendUpTo(requests * 0.06), load.send('worker-exit')]);
    await recovery(load, deadline);

    await load.sendUpTo(requests / 10);
    const heapsAtTenth = await heaps();
    await load.sendUpTo(requests);
    return { load, checker, heapsAtTenth, heapsAtEnd: await heaps() };
  } finally {
    load?.close();
    await Promise.all([...running].map((service) => service.kill()));
  }
}

/** The hosts give no event when they have reconnected. */
async function recovery(load: Load, deadline: number): Promise<void> {
  while (!(await load.send(undefined)) && Date.now() < deadline) await delay(100);
}
