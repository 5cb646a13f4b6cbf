import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { sofaProvider } from '@dubbo-trace/testing/hosts/sofa-rpc-node';
import { tracePool } from '@dubbo-trace/worker';
import Piscina from 'piscina';
import { SHORT_TIMEOUT_MS, type Job } from './job';
import { createLog, heapAfterGc, randomDelay, serveDriver } from './service-kit';

const { log, flush } = createLog(1, 4096);
const pool = tracePool(
  new Piscina({
    filename: join(__dirname, 'pool-worker.js'),
    name: 'work',
    minThreads: 1,
    maxThreads: 1,
    // Tasks then overlap on the thread.
    concurrentTasksPerWorker: 16,
    recordTiming: false,
  }),
);

async function handler(body: string): Promise<string> {
  const job = JSON.parse(body) as Job;
  await (job.fault === 'timeout' ? delay(SHORT_TIMEOUT_MS * 2) : randomDelay());
  log(job, job.fault === 'error' ? 'second: throwing' : 'second: submitting');
  if (job.fault === 'error') throw new Error('a handler error');
  try {
    return (await pool.run(job)) as string;
  } catch (error) {
    log(job, job.fault === 'worker-exit' ? 'second: worker died' : 'second: task failed');
    throw error;
  }
}

void sofaProvider
  .start({ handler, installs: [{}], port: Number(process.env.PORT) })
  .then(({ port }) =>
    serveDriver(port, async () => {
      flush();
      const worker = (await pool.run(null, { name: 'heap' })) as number;
      return { 'second service': heapAfterGc(), worker };
    }),
  );
