import { setTimeout as delay } from 'node:timers/promises';
import { startPostgres } from '@dubbo-trace/testing/services/postgres';
import type { Leak } from './job';
import { LineChecker } from './line-checker';
import { Load } from './load';
import { startService, type ServiceProcess } from './service-process';
import { Stories } from './stories';

export interface SoakResult {
  readonly load: Load;
  readonly checker: LineChecker;
  readonly stories: Stories;
  readonly heapsAtTenth: Record<string, number>;
  readonly heapsAtEnd: Record<string, number>;
}

export async function soak(requests: number, deadline: number, leak?: Leak): Promise<SoakResult> {
  const stories = new Stories(requests);
  const checker = new LineChecker((line, text) => stories.addLine(line, text));
  const running = new Set<ServiceProcess>();
  async function start(name: string, env: Record<string, string>): Promise<ServiceProcess> {
    const service = await startService(name, env, checker);
    running.add(service);
    return service;
  }
  const heaps = async (): Promise<Record<string, number>> =>
    Object.assign({}, ...(await Promise.all([...running].map((service) => service.heaps()))));

  const postgres = await startPostgres();
  let load: Load | undefined;
  try {
    const second = await start('second-service', { PORT: '0' });
    const stream = await start('stream-service', {});
    const first = await start('first-service', {
      DOWNSTREAM_PORT: `${second.port}`,
      STREAM_PORT: `${stream.port}`,
    });
    const gateway = await start('gateway', {
      DOWNSTREAM_PORT: `${first.port}`,
      POSTGRES_PORT: `${postgres.port}`,
      LEAK: leak ?? '',
    });
    load = new Load(gateway.port, deadline, (job) => stories.addJob(job));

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
    return { load, checker, stories, heapsAtTenth, heapsAtEnd: await heaps() };
  } finally {
    load?.close();
    await Promise.all([...running].map((service) => service.kill()));
    await postgres.close();
  }
}

/** The hosts give no event when they have reconnected. */
async function recovery(load: Load, deadline: number): Promise<void> {
  while (!(await load.send(undefined)) && Date.now() < deadline) await delay(100);
}
