// The far side of the task suite, in one file for piscina, workerpool, Worker and fork.
import { parentPort, workerData } from 'node:worker_threads';
import { getTraceId } from '@dubbo-trace/core';
import { traceTask } from '@dubbo-trace/worker';
import { sampleTask, type TaskInput } from './sample-task';

export const sample = traceTask(sampleTask);

export const measure = traceTask((bytes: ArrayBuffer) => [bytes.byteLength, getTraceId()]);

export const hang = traceTask(() => new Promise(() => undefined));

function answerMessages(send: (answer: object) => void): (message: never) => Promise<void> {
  return traceTask(({ n, input }: { n: number; input: TaskInput }) =>
    sampleTask(input).then(
      (report) => send({ n, report }),
      (error: Error) => send({ n, error: error.message }),
    ),
  );
}

const { TASK_MODE, WORKERPOOL_PATH } = process.env;
if (workerData === 'messages') {
  parentPort?.on('message', answerMessages((answer) => parentPort?.postMessage(answer)) as never);
} else if (TASK_MODE === 'messages') {
  process.on('message', answerMessages((answer) => process.send?.(answer)) as never);
} else if (WORKERPOOL_PATH) {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the version under test
  const workerpool = require(WORKERPOOL_PATH);
  workerpool.worker({
    sample,
    describe: traceTask((...args: [unknown, ...unknown[]]) => {
      workerpool.workerEmit('progress');
      return [args, getTraceId()];
    }),
    untraced: (a: number, b: number) => a + b,
  });
}
