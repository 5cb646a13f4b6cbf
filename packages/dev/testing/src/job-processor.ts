// A processor for BullMQ to run in a sandbox.
import { getTraceId } from '@dubbo-trace/core';
import { traceTask } from '@dubbo-trace/worker';

interface Job {
  readonly data: { readonly step: number };
  updateData(data: Job['data']): Promise<void>;
}

export = traceTask(async (job: Job) => {
  await job.updateData({ step: job.data.step + 1 });
  return [job.data, getTraceId()];
});
