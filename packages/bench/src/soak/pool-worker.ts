import { getTraceId } from '@dubbo-trace/core';
import { traceTask } from '@dubbo-trace/worker';
import type { Job } from './job';
import { createLog, heapAfterGc, randomDelay } from './service-kit';

// Unbuffered, so that no line is lost with the thread.
const { log } = createLog(3, 0);

export const work = traceTask(async (job: Job): Promise<string> => {
  await randomDelay();
  log(job, 'worker: running');
  if (job.fault === 'worker-exit') process.exit(1);
  if (job.fault === 'worker-error') throw new Error('a task error');
  return String(getTraceId());
});

export const heap = traceTask(heapAfterGc);
