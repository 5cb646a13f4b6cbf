import { EventEmitter, once } from 'node:events';
import { resolve } from 'node:path';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import { closeAfterTest, outcomeOf, recordWarnings, testUnchanged } from '@dubbo-trace/testing';
import { describeCallbacks } from '@dubbo-trace/testing/suites/callback-suite';
import { seenOf, testTaskOutcomes } from '@dubbo-trace/testing/suites/task-outcome-suite';
import { tracePool } from '..';

const outcomeWorker = resolve(__dirname, '../../../dev/testing/dist/outcome-worker.js');
const filename = resolve(__dirname, '../../../dev/testing/dist/pool-worker.js');

// piscina 4 knows a thread's "ready" message by `instanceof Object`, which fails in Jest's realm.
Object.defineProperty(Object, Symbol.hasInstance, { value: (value) => Object(value) === value });

function create(name, options) {
  const Piscina = jest.requireActual(name);
  const pool = new Piscina({ filename, minThreads: 1, maxThreads: 1, ...options });
  closeAfterTest({
    close() {
      // Otherwise piscina replaces an aborted thread that exits after destroy().
      pool.options.minThreads = 0;
      return pool.destroy();
    },
  });
  return pool;
}

function probingQueue(probe) {
  const tasks = [];
  return {
    get size() {
      return tasks.length;
    },
    push: (task) => (probe.shared('queue push'), tasks.push(task)),
    shift: () => (probe.shared('queue shift'), tasks.shift() ?? null),
    remove: (task) => tasks.splice(tasks.indexOf(task), 1),
  };
}

describe.each(['piscina', 'piscina4', 'piscina3'])('%s', (name) => {
  for (const minThreads of [0, 1]) {
    describeCallbacks({
      name: `a pool that begins with ${minThreads} threads`,
      own: ['then'],
      shared: ['drain', 'thread exit', 'queue push', 'queue shift'],
      start(probe) {
        const own = {
          taskQueue: probingQueue(probe),
          loadBalancer(_task, workers) {
            probe.shared('load balancer');
            return workers.find(({ currentUsage }) => currentUsage === 0) ?? null;
          },
        };
        const pool = tracePool(create(name, { minThreads, idleTimeout: 60_000, ...own }));
        for (const event of ['drain', 'needsDrain', 'message', 'workerCreate', 'workerDestroy'])
          pool.on(event, () => probe.shared(event));
        return {
          call: (owner) =>
            pool.run(null, { name: 'id' }).then((id) => {
              probe.own('then', owner);
              expect(id).toBe(owner);
            }),
          async disconnect() {
            const [thread] = pool.threads;
            const controller = new AbortController();
            const hanging = pool.run(null, { name: 'hang', signal: controller.signal });
            thread.on('exit', () => probe.shared('thread exit'));
            withTrace({ traceId: 'aborts' }, () => controller.abort());
            await Promise.all([hanging.catch(() => {}), once(thread, 'exit')]);
          },
          close() {},
        };
      },
    });
  }

  test('the thread that replaces an aborted one is in no trace', async () => {
    const pool = tracePool(create(name));
    await pool.run(null);
    const signal = new EventEmitter();
    const hanging = pool.run(null, { name: 'hang', signal });
    withTrace({ traceId: 'aborts' }, () => signal.emit('abort'));
    const online = new Promise((done) => pool.threads[0].on('online', () => done(getTraceId())));
    await expect(hanging).rejects.toMatchObject({ name: 'AbortError' });
    expect(await online).toBeUndefined();
  });

  test('a thread that a request started along with the pool is in no trace', async () => {
    const [thread] = tracePool(withTrace(() => create(name))).threads;
    const id = await new Promise((done) => thread.on('online', () => done(getTraceId())));
    expect(id).toBeUndefined();
  });

  testUnchanged(
    'every form of task and option',
    async (installs) => {
      const env = installs[0]?.onCall ? {} : { [installs[0] ? 'NO_OPTIONS' : 'UNTRACED']: '1' };
      const pool = installs.reduce(tracePool, create(name, { env, name: 'echo' }));
      const { move } = jest.requireActual(name);
      const [listed, moved] = [new ArrayBuffer(4), new Uint8Array([1, 2])];
      const [emitter, late] = [new EventEmitter(), new AbortController()];
      const forms = {
        nothing: () => pool.run(),
        values: () => Promise.all([null, 0, '', [1], { a: 1n }].map((task) => pool.run(task))),
        frozen: () => pool.run(Object.freeze({ a: 1 }), Object.freeze({ filename })),
        listed: () => pool.run(listed, { transferList: [listed] }).then(([b]) => b.byteLength),
        moved: () => pool.run(move(moved)).then(([view]) => [...view]),
        notCloneable: () => pool.run(Symbol('task')),
        failed: () => pool.run(null, { name: 'fail' }),
        unknown: () => pool.run(null, { name: 'missing' }),
        badOptions: () => pool.run(null, null),
        badSignal: () => pool.run(null, { signal: 'stop' }),
        inherited: () => pool.run(1, { __proto__: { name: 'fail' }, signal: new EventEmitter() }),
        emitter: () => pool.run(1, { signal: emitter }),
        abortedBefore: () => pool.run(1, { signal: AbortSignal.abort('early') }),
        abortedAfter: () =>
          [pool.run(1, { name: 'hang', signal: late.signal }), late.abort('late')][0].catch(
            ({ name, cause }) => [name, cause],
          ),
      };
      const seen = {};
      for (const [form, submit] of Object.entries(forms)) seen[form] = await outcomeOf(submit);
      const left = [listed.byteLength, moved.byteLength, emitter.listenerCount('abort')];
      return { ...seen, left };
    },
    { nothing: { value: [undefined] }, moved: { value: [1, 2] }, listed: { value: 4 } },
  );
});

// piscina 3 never settles a task whose thread exits.
for (const name of ['piscina', 'piscina4']) {
  testTaskOutcomes(name, ({ path, onCall }) => {
    const options = { filename: outcomeWorker, env: { JOURNAL: path }, minThreads: 0 };
    const pool = tracePool(create(name, options), { onCall });
    const run = (task, options) => seenOf(() => pool.run(task, options));
    const fails = (submit) => [['failed'], submit];
    async function stopped(stop, options) {
      const seen = run('hangs', options);
      await stop();
      return seen;
    }
    const controller = new AbortController();
    return {
      run,
      endings: {
        'its thread exits': fails(() => run('exits')),
        'its thread crashes': fails(() => run('crashes')),
        'it cannot be cloned': fails(() => run(() => {})),
        'its export is missing': fails(() =>
          run(1, { filename: resolve(outcomeWorker, '../journal.js') }),
        ),
        'its file is missing': fails(() => run(1, { filename: `${outcomeWorker}.missing` })),
        'it was aborted before': fails(() => run('returns', { signal: AbortSignal.abort() })),
        'it is aborted': fails(() =>
          stopped(() => controller.abort(), { signal: controller.signal }),
        ),
        'its pool is destroyed': fails(() => stopped(() => pool.destroy())),
      },
      stop: () => pool.destroy(),
    };
  });
}

test("an aborted task's record goes to its request's onCall, with its name and place", async () => {
  const [pool, records] = [tracePool(create('piscina', { minThreads: 0 })), []];
  await withTrace({ traceId: 'abc', onCall: ({ traceCall }) => records.push(traceCall) }, () =>
    seenOf(() => pool.run(1, { name: 'hang', signal: AbortSignal.abort() })),
  );
  expect(records).toMatchObject([
    { traceId: 'abc', name: 'hang', place: '0.1', error: expect.stringMatching(/^AbortError/) },
  ]);
});

test("an app's set-up of a pool wins over a fallback, and a third one's options are a warning", async () => {
  const [{ codes, onWarning }, onCall] = [recordWarnings(), jest.fn()];
  const setUps = [asFallback({}), { onCall }, { onCall() {}, onWarning }];
  const pool = setUps.reduce(tracePool, create('piscina', { minThreads: 0 }));
  await seenOf(() => pool.run(1, { signal: AbortSignal.abort() }));
  expect([onCall.mock.calls.length, codes]).toEqual([1, ['DUBBO_TRACE_SECOND_SET_UP']]);
});

test.each(['piscina4', 'piscina3'])('runTask of %s carries the id in each form', async (name) => {
  const pool = tracePool(create(name, { minThreads: 0 }));
  const { signal } = new AbortController();
  const forms = [[], [[]], [filename], [signal], [filename, signal], [[], filename, signal]];
  const ids = forms.map((rest, n) =>
    withTrace({ traceId: `id-${n}` }, () => pool.runTask(1, ...rest)),
  );
  const online = new Promise((done) => pool.threads[0].on('online', () => done(getTraceId())));
  expect(await online).toBeUndefined();
  expect(await Promise.all(ids)).toEqual(forms.map((_, n) => `id-${n}`));
  await expect(pool.runTask(1, AbortSignal.abort())).rejects.toMatchObject({ name: 'AbortError' });
});

test("a task's record is named for its export, or else its file", async () => {
  const pool = tracePool(create('piscina'));
  await withTrace({ traceId: 'abc' }, async () => {
    await pool.run(1);
    await expect(pool.run(1, { name: 'fail' })).rejects.toMatchObject({ message: 'sold out' });
  });
  const common = { traceId: 'abc', kind: 'task' };
  expect(await pool.run(1, { name: 'records' })).toMatchObject([
    { traceCall: { ...common, name: 'pool-worker.js' } },
    { traceCall: { ...common, name: 'fail', error: expect.stringContaining('sold out') } },
  ]);
});
