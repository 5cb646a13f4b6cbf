import { once } from 'node:events';
import { resolve } from 'node:path';
import { getTraceId, logFields, MDC, withTrace } from '@dubbo-trace/core';
import { closeAfterTest, GENERATED_ID, LOOPBACK, recordLog } from '@dubbo-trace/testing';
import { startRedis } from '@dubbo-trace/testing/services/redis';
import { Queue, Worker } from 'bullmq';
import { packTask, traceTask } from '.';

const SANDBOXED = resolve(__dirname, '../../dev/testing/dist/job-processor.js');

async function startQueue(processor, options) {
  const connection = { host: LOOPBACK, port: closeAfterTest(await startRedis()).port };
  const queue = closeAfterTest(new Queue('orders', { connection }));
  const worker = closeAfterTest(new Worker('orders', processor, { connection, ...options }));
  const add = (traceId, data, jobOptions) =>
    withTrace({ traceId }, () => queue.add('ship', packTask(data), jobOptions));
  return { queue, worker, add };
}

test("jobs that run side by side, and their listeners, have their submitter's id", async () => {
  const { log, recorder, lines } = recordLog();
  const records = [];
  const tracing = { onCall: ({ traceCall }) => records.push(traceCall) };
  const processor = traceTask(async (job) => {
    log.info(job.data, 'started');
    await Promise.all(
      ['a', 'b'].map((id) => recorder.line((l) => l.msg === 'started' && l.order === id)),
    );
    await job.updateProgress(50);
    MDC.put('step', 'charging');
    if (job.data.order === 'b') throw new Error('card declined');
  }, tracing);
  const { worker, add } = await startQueue(processor, { concurrency: 2 });
  for (const event of ['active', 'progress', 'completed', 'failed'])
    worker.on(
      event,
      traceTask((job) => log.info(job.data, event), tracing),
    );

  await Promise.all(['a', 'b'].map((order) => add(`id-${order}`, { order })));
  await recorder.line('completed');
  expect(await recorder.line('failed')).toMatchObject({ order: 'b', step: 'charging' });
  const storyOf = (id) => lines.filter((l) => l.traceId === id).map((l) => `${l.msg} ${l.order}`);
  expect(storyOf('id-a')).toEqual(['active a', 'started a', 'progress a', 'completed a']);
  expect(storyOf('id-b')).toEqual(['active b', 'started b', 'progress b', 'failed b']);
  expect(records.map((r) => [r.traceId, r.kind, r.name, r.error]).sort()).toEqual([
    ['id-a', 'task', 'orders/ship', undefined],
    ['id-b', 'task', 'orders/ship', expect.stringContaining('card declined')],
  ]);
});

test('a retry has the id and the data that the attempt before it saved', async () => {
  const attempts = [];
  const { worker, add } = await startQueue(
    traceTask(async (job) => {
      await job.updateData({ step: job.data.step + 1 });
      if (attempts.push([getTraceId(), job.data]) === 1) throw new Error('try again');
    }),
  );
  await Promise.all([once(worker, 'completed'), add('abc', { step: 0 }, { attempts: 2 })]);
  expect(attempts).toEqual([
    ['abc', { step: 1 }],
    ['abc', { step: 2 }],
  ]);
});

test('a job that was not packed has one new id, in its processor and its failure', async () => {
  const { queue, worker } = await startQueue(
    traceTask((job) => Promise.reject(new Error(`${job.data.order} ${getTraceId()}`))),
  );
  const failed = new Promise((done) =>
    worker.on(
      'failed',
      traceTask((_job, error) => done([error.message, getTraceId()])),
    ),
  );
  await queue.add('ship', { order: 7 });
  const [message, id] = await failed;
  expect([message, id]).toEqual([`7 ${id}`, expect.stringMatching(GENERATED_ID)]);
});

const ship = traceTask((data) => [data, logFields()]);

test.each([
  ['plain', async (job) => ship(job.data)],
  ['traced', traceTask(async (job) => ship(job.data))],
])("a %s processor can hand a job's data to a traced handler", async (_, processor) => {
  const { worker, add } = await startQueue(processor);
  const [[, result]] = await Promise.all([once(worker, 'completed'), add('abc', { order: 7 })]);
  expect(result).toEqual([{ order: 7 }, { traceId: 'abc' }]);
});

test('a processor in a sandbox has the id', async () => {
  const { queue, worker, add } = await startQueue(SANDBOXED, { useWorkerThreads: true });
  const [[job, result]] = await Promise.all([once(worker, 'completed'), add('abc', { step: 0 })]);
  expect(result).toEqual([{ step: 1 }, 'abc']);
  expect(ship((await queue.getJob(job.id)).data)).toEqual([{ step: 1 }, { traceId: 'abc' }]);
});

test.each([
  ['in a sandbox', SANDBOXED, [{ step: 1 }, 'abc']],
  ['that hands on its data', async (job) => ship(job.data), [{ step: 0 }, { traceId: 'abc' }]],
])(
  'a processor %s has the id after a listener has opened its job',
  async (_, processor, result) => {
    const { worker, add } = await startQueue(processor, { useWorkerThreads: true });
    worker.on(
      'active',
      traceTask(() => {}),
    );
    const [[, returned]] = await Promise.all([once(worker, 'completed'), add('abc', { step: 0 })]);
    expect(returned).toEqual(result);
  },
);

test('a listener for progress has the id and gives no record, whatever the processor', async () => {
  const [ids, records] = [[], []];
  const { worker, add } = await startQueue((job) => job.updateProgress({ done: 1 }));
  const onCall = (record) => records.push(record);
  worker.on(
    'progress',
    traceTask(() => ids.push(getTraceId()), { onCall }),
  );
  await Promise.all([once(worker, 'completed'), add('abc', {})]);
  expect([ids, records]).toEqual([['abc'], []]);
});
