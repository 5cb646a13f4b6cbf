import { EventEmitter, once } from 'node:events';
import { resolve } from 'node:path';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import { closeAfterTest, outcomeOf, testUnchanged } from '@dubbo-trace/testing';
import { describeCallbacks } from '@dubbo-trace/testing/suites/callback-suite';
import { tracePool } from '..';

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
      const env = installs.length > 0 ? {} : { UNTRACED: '1' };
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
