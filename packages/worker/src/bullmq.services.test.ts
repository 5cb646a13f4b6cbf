import { once } from 'node:events';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getTraceId, logFields, MDC, withTrace } from '@dubbo-trace/core';
import {
  closeAfterTest,
  gate,
  GENERATED_ID,
  LOOPBACK,
  recordLog,
  recordWarnings,
  testUnchanged,
} from '@dubbo-trace/testing';
import { startRedis } from '@dubbo-trace/testing/services/redis';
import { testTaskOutcomes } from '@dubbo-trace/testing/suites/task-outcome-suite';
import { taskEndings } from '@dubbo-trace/testing/task-endings';
import {
  DelayedError,
  Queue,
  UnrecoverableError,
  WaitingChildrenError,
  WaitingError,
  Worker,
} from 'bullmq';
import { packTask, traceTask } from '.';

const SANDBOXED = resolve(__dirname, '../../dev/testing/dist/job-processor.js');

const OUTCOME_WORKER = resolve(SANDBOXED, '../outcome-worker.js');
/** No lock runs out and no job stalls, however slow the machine, until a test sees to it. */
const NO_CLOCK = { lockDuration: 3_600_000, skipStalledCheck: true };

async function startQueue(processor, options) {
  const connection = { host: LOOPBACK, port: closeAfterTest(await startRedis()).port };
  const queue = closeAfterTest(new Queue('orders', { connection }));
  const worker = closeAfterTest(
    new Worker('orders', processor, { connection, ...NO_CLOCK, ...options }),
  );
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

test('a job that was not packed has one id from its first listener on, and its record says so', async () => {
  const [ids, records] = [[], []];
  const see = () => void ids.push(getTraceId());
  const { queue, worker } = await startQueue(
    traceTask(see, { onCall: (r) => records.push(r.traceCall) }),
  );
  worker.on('active', traceTask(see));
  await Promise.all([once(worker, 'completed'), queue.add('ship', {})]);
  expect(records).toMatchObject([{ traceId: ids[0], newId: true }]);
  expect(ids[1]).toBe(ids[0]);
});

test("a job's signal aborts in the job's trace, whoever cancels it", async () => {
  const started = gate();
  const { worker, add } = await startQueue(
    traceTask((_job, _token, signal) => {
      const aborts = [signal, AbortSignal.any([signal])].map(
        (it) => new Promise((done) => (it.onabort = () => done([getTraceId(), it.reason]))),
      );
      started.open();
      return Promise.all(aborts);
    }),
  );
  const [{ id }] = await Promise.all([add('abc', {}), started.opened]);
  withTrace({ traceId: 'cancels' }, () => worker.cancelJob(id, 'not needed'));
  expect((await once(worker, 'completed'))[1]).toEqual(Array(2).fill(['abc', 'not needed']));
});

test("a worker that a request made gives a plain listener its job's id, or none", async () => {
  const { worker, add } = await withTrace({ traceId: 'maker' }, () =>
    startQueue(traceTask(() => {})),
  );
  const idAt = (event) => new Promise((done) => worker.once(event, () => done(getTraceId())));
  const [completed] = await Promise.all([idAt('completed'), add('abc', {})]);
  const [active] = await Promise.all([idAt('active'), add('next', {})]);
  expect([completed, active]).toEqual(['abc', undefined]);
});

test("a worker's backoffStrategy has its job's id", async () => {
  const asked = [];
  const settings = { backoffStrategy: () => (asked.push(getTraceId()), -1) };
  const processor = traceTask(() => Promise.reject(new Error('try again')));
  const { worker, add } = await withTrace({ traceId: 'maker' }, () =>
    startQueue(processor, { settings }),
  );
  await Promise.all([
    once(worker, 'failed'),
    add('abc', {}, { attempts: 2, backoff: { type: 'own' } }),
  ]);
  expect(asked).toEqual(['abc']);
});

test('a handler that its processor leaves running has its record when it ends', async () => {
  const [stored, recorded] = [gate(), gate()];
  const records = [];
  const onCall = ({ traceCall }) => (records.push(traceCall), recorded.open());
  const late = traceTask(() => stored.opened, { onCall });
  const { worker, add } = await startQueue((job) => void late(job));
  await Promise.all([once(worker, 'completed'), add('abc', {})]);
  expect(records).toEqual([]);
  stored.open();
  await recorded.opened;
  expect(records).toMatchObject([{ traceId: 'abc' }]);
});

test('the options of a handler inside a traced processor are a warning', async () => {
  const { codes, onWarning } = recordWarnings();
  const inner = traceTask(() => {}, { onCall() {}, onWarning });
  const { worker, add } = await startQueue(traceTask((job) => inner(job.data)));
  await Promise.all([once(worker, 'completed'), add('abc', {})]);
  expect(codes).toEqual(['DUBBO_TRACE_SECOND_SET_UP']);
});

testUnchanged(
  "every form of a job's data",
  async (installs) => {
    const [options] = installs;
    async function processor(job, token, signal) {
      const seen = [job.data, Object.keys(job.toJSON()), typeof token, signal.aborted];
      if (job.attemptsMade > 0) return seen;
      if (job.name === 'cleared') await job.updateData(undefined);
      throw new Error('try again');
    }
    const { queue, worker } = await startQueue(options ? traceTask(processor, options) : processor);
    const forms = {
      none: undefined,
      null: null,
      zero: 0,
      text: '',
      list: [1],
      date: new Date(0),
      cleared: 1,
    };
    const seen = {};
    for (const [name, data] of Object.entries(forms)) {
      const added = queue.add(name, options ? packTask(data, options) : data, { attempts: 2 });
      [[, seen[name]]] = await Promise.all([once(worker, 'completed'), added]);
    }
    return seen;
  },
  { none: expect.arrayContaining([{}]), null: expect.arrayContaining([null]) },
);

/** Adds a job, and gives what the worker tells of each attempt, up to the last. */
function watchJobs(queue, worker) {
  worker.on('error', () => {});
  return async (data, options) => {
    const [seen, done] = [[], gate()];
    const isOurs = (job) => job.name === 'ship';
    const see = (outcome) => (job) => {
      if (!isOurs(job)) return;
      seen[seen.length - 1] = outcome;
      if (job.finishedOn) done.open();
    };
    const listeners = {
      active: (job) => isOurs(job) && seen.push('ok'),
      completed: see('ok'),
      failed: see('failed'),
    };
    for (const entry of Object.entries(listeners)) worker.on(...entry);
    await Promise.all([queue.add('ship', packTask(data), options), done.opened]);
    for (const entry of Object.entries(listeners)) worker.off(...entry);
    return seen;
  };
}

testTaskOutcomes('BullMQ', async (journal) => {
  class Later extends DelayedError {}
  const [started, closed] = [gate(), gate()];
  const postponing = (move) => async (job, token) => {
    await job.updateData('returns');
    throw await move(job, token);
  };
  const handlers = {
    ...taskEndings(journal),
    delayed: postponing((job, token) => job.moveToDelayed(0, token).then(() => new DelayedError())),
    subclass: postponing((job, token) => job.moveToDelayed(0, token).then(() => new Later())),
    waiting: postponing((job, token) => job.moveToWait(token).then(() => new WaitingError())),
    limited: postponing(() => Worker.RateLimitError()),
    children: postponing(async (job, token) => {
      const parent = { id: job.id, queue: job.queueQualifiedName };
      await withTrace(() => queue.add('child', {}, { parent }));
      await job.moveToWaitingChildren(token);
      return new WaitingChildrenError();
    }),
    unrecoverable: () => Promise.reject(new UnrecoverableError('never')),
    async unlocked(job) {
      await (await queue.backend.client).del(`${queue.toKey(job.id)}:lock`);
    },
    hangs: () => new Promise(() => {}),
    outlives: () => (started.open(), closed.opened),
  };
  const tracing = { onCall: journal.onCall };
  const traced = traceTask((job, token) => handlers[job.data](job, token), tracing);
  const fail = () => Promise.reject(new Error('no stamp'));
  // Processors of which the traced handler is only a step.
  const around = {
    returns: (step) =>
      step()
        .then(() => nextTurn())
        .then(fail),
    rejects: (step) => step().catch(() => nextTurn()),
    throws: (step, job, token) => step().catch(() => handlers.delayed(job, token)),
    hangs: (step) => Promise.race([step(), nextTurn().then(fail)]),
  };
  function processor(job, token) {
    const step = async () => traced(job, token);
    if (job.name !== 'ship') return null;
    const isStep = job.id.startsWith('step') && job.attemptsStarted === 1;
    return isStep ? around[job.data.payload](step, job, token) : traced(job, token);
  }
  const { queue, worker } = await startQueue(processor, { maxStalledCount: 0, stalledInterval: 1 });
  worker.on(
    'failed',
    traceTask(() => {}, tracing),
  );
  const run = watchJobs(queue, worker);
  const asStep = (name) => () => run(name, { jobId: `step-${name}` });
  const postponed = (name) => [['ok', 'ok'], () => run(name)];

  async function loseLock() {
    const refused = once(worker, 'error');
    const attempts = run('unlocked');
    await refused;
    // One check marks the job, and a later one moves it.
    let isStalled = false;
    worker.once('stalled', () => (isStalled = true));
    while (!isStalled) await worker.moveStalledJobsToWait();
    const [, ...later] = await attempts;
    return ['failed', ...later];
  }

  async function forceClose() {
    const [job] = await Promise.all([queue.add('ship', packTask('outlives')), started.opened]);
    await worker.close(true);
    closed.open();
    return [(await job.isCompleted()) ? 'ok' : 'failed'];
  }

  return {
    run,
    endings: {
      'it is delayed': postponed('delayed'),
      'it is delayed by a subclass': postponed('subclass'),
      'it goes back to wait': postponed('waiting'),
      'it is rate-limited': postponed('limited'),
      'it waits for children': postponed('children'),
      'it is tried twice': [['failed', 'failed'], () => run('rejects', { attempts: 2 })],
      'it is unrecoverable': [['failed'], () => run('unrecoverable', { attempts: 2 })],
      'its processor fails afterwards': [['failed'], asStep('returns')],
      'its processor catches the error': [['ok'], asStep('rejects')],
      'its processor postpones it on an error': [['ok', 'ok'], asStep('throws')],
      'its processor gives it up': [['failed'], asStep('hangs')],
      'its lock is lost, and it has stalled too often': [['failed', 'failed'], loseLock],
      'its worker is closed by force': [['failed'], forceClose],
    },
    stop: () => new Promise(setImmediate),
  };
});

for (const useWorkerThreads of [true, false]) {
  testTaskOutcomes(
    `BullMQ's sandbox, in a ${useWorkerThreads ? 'thread' : 'process'}`,
    async ({ path, onCall }) => {
      const env = { JOURNAL: path };
      const options = {
        useWorkerThreads,
        workerThreadsOptions: { env },
        workerForkOptions: { env },
      };
      const { queue, worker } = await startQueue(OUTCOME_WORKER, options);
      worker.on(
        'failed',
        traceTask(() => {}, { onCall }),
      );
      const run = watchJobs(queue, worker);
      return {
        run,
        endings: {
          'it is postponed': [['ok', 'ok'], () => run('postpones')],
          'its sandbox exits': [['failed'], () => run('exits')],
        },
        stop: () => worker.close(),
      };
    },
  );
}
