import { resolve } from 'node:path';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import { closeAfterTest, outcomeOf, testUnchanged } from '@dubbo-trace/testing';
import { describeCallbacks } from '@dubbo-trace/testing/suites/callback-suite';
import { seenOf, testTaskOutcomes } from '@dubbo-trace/testing/suites/task-outcome-suite';
import { tracePool } from '..';

const outcomeWorker = resolve(__dirname, '../../../dev/testing/dist/outcome-worker.js');
const filename = resolve(__dirname, '../../../dev/testing/dist/pool-worker.js');
const inTrace = (fn) => withTrace({ traceId: 'abc' }, fn);

function create(name, { env: more, script = filename, ...options } = {}) {
  const env = { WORKERPOOL_PATH: require.resolve(name), ...more };
  const pool = jest.requireActual(name).pool(script, {
    maxWorkers: 1,
    workerThreadOpts: { env },
    forkOpts: { env },
    ...options,
  });
  closeAfterTest({ close: () => pool.terminate(true) });
  return pool;
}

describe.each(['workerpool', 'workerpool9', 'workerpool6'])('%s', (name) => {
  const modes = [{ workerType: 'thread' }];
  if (name === 'workerpool') modes.push({ workerType: 'process', minWorkers: 1 });

  for (const mode of modes) {
    describeCallbacks({
      name: `a pool with ${JSON.stringify(mode)}`,
      own: ['on', 'then', 'catch', 'always'],
      shared: ['onCreateWorker', 'onTerminateWorker'],
      start(probe) {
        let isTraced = false;
        const pool = create(name, {
          ...mode,
          onCreateWorker: () => void (isTraced && probe.shared('onCreateWorker')),
          onTerminateWorker: () => probe.shared('onTerminateWorker'),
        });
        isTraced = tracePool(pool) === pool;
        return {
          call(owner) {
            const see = (place) => (value) => (probe.own(place, owner), value);
            pool.exec('fail').catch(see('catch')).always(see('always'));
            const task = pool.exec('id', [], { on: see('on') }).then(see('then'));
            return task.then((id) => expect(id).toBe(owner));
          },
          disconnect: () => withTrace({ traceId: 'terminates' }, () => pool.terminate()),
          close() {},
        };
      },
    });
  }

  test.each([
    ['cancelled', (task) => task.cancel()],
    ['timed out', (task) => task.timeout(1)],
  ])('the worker that replaces one whose task was %s is in no trace', async (_, end) => {
    let onCreate;
    const options = { minWorkers: 1, onCreateWorker: () => onCreate?.() };
    const pool = tracePool(withTrace({ traceId: 'set-up' }, () => create(name, options)));
    const replaced = new Promise((done) => (onCreate = () => done(getTraceId())));
    const failedIn = await new Promise((done) =>
      inTrace(() => {
        const task = pool.exec('hang', [], { on: () => end(task) }).catch(() => done(getTraceId()));
      }),
    );
    expect([failedIn, await replaced]).toEqual(['abc', undefined]);
  });

  test("a function sent as source has its submitter's id, and terminate() its caller's", async () => {
    const pool = tracePool(create(name));
    const submit = (traceId) =>
      withTrace({ traceId }, () => pool.exec((...args) => [args, globalThis.getTraceId()], [7]));
    expect(await Promise.all([submit('a'), submit('b')])).toEqual([
      [[7], 'a'],
      [[7], 'b'],
    ]);
    expect(await inTrace(() => pool.terminate().then(getTraceId))).toBe('abc');
  });

  testUnchanged(
    'every form of task and option',
    async (installs) => {
      const env = installs[0]?.onCall ? {} : { [installs[0] ? 'NO_OPTIONS' : 'UNTRACED']: '1' };
      const pool = installs.reduce(tracePool, create(name, { env, maxQueueSize: 1 }));
      const plain = installs.reduce(tracePool, jest.requireActual(name).pool({ maxWorkers: 1 }));
      closeAfterTest({ close: () => plain.terminate(true) });
      const [bytes, events] = [new ArrayBuffer(4), []];
      const options = Object.freeze({ on: (event) => events.push(event) });
      const forms = {
        nothing: () => pool.exec('echo'),
        values: () => pool.exec('echo', Object.freeze([null, undefined, { a: 1 }])),
        proxy: () => pool.proxy().then((proxy) => proxy.echo(1, 2)),
        events: () => pool.exec('id', null, options).then(() => events),
        transfer: () =>
          pool.exec('echo', [bytes], { transfer: [bytes] }).then(() => bytes.byteLength),
        source: () => pool.exec((a, b = 2, ...rest) => [a, b, rest], [1]),
        sourceWithNoScript: () => plain.exec((...args) => args),
        sourceFails: () => plain.exec(() => JSON.parse('{')),
        failed: () => pool.exec('fail'),
        unknown: () => pool.exec('missing'),
        badMethod: () => pool.exec(7),
        badParams: () => pool.exec('echo', 'text'),
        overflow: () => [1, 2, 3].map((n) => pool.exec('echo', [n])),
      };
      const seen = {};
      for (const [form, submit] of Object.entries(forms)) seen[form] = await outcomeOf(submit);
      return seen;
    },
    {
      source: { value: [1, 2, []] },
      transfer: { value: 0 },
      overflow: { thrown: expect.anything() },
    },
  );
});

for (const [name, workerType] of [
  ['workerpool', 'thread'],
  ['workerpool', 'process'],
  ['workerpool6', 'thread'],
]) {
  testTaskOutcomes(`${name}, with a ${workerType}`, ({ path, onCall }) => {
    const options = { script: outcomeWorker, env: { JOURNAL: path }, workerType };
    const pool = tracePool(create(name, options), { onCall });
    const run = (ending) => seenOf(() => pool.exec('end', [ending]));
    const fails = (submit) => [['failed'], submit];
    const stopped =
      (stop, ending = 'hangs') =>
      () =>
        seenOf(() => {
          const task = pool.exec('end', [ending], { on: () => stop(task) });
          return task;
        });
    return {
      run,
      endings: {
        'its method is unknown': fails(() => seenOf(() => pool.exec('missing'))),
        'its worker exits': fails(() => run('exits')),
        'it times out': fails(stopped((task) => task.timeout(1))),
        'it is cancelled': fails(stopped((task) => task.cancel())),
        ...(name === 'workerpool' && {
          'it ends when it is cancelled': fails(
            stopped((task) => task.cancel(), 'ends when aborted'),
          ),
        }),
        'its pool is terminated': fails(stopped(() => pool.terminate(true))),
      },
      stop: () => pool.terminate(true),
    };
  });
}

test.each(['workerpool', 'workerpool9'])(
  "an abort listener in %s has its task's id",
  async (name) => {
    const pool = tracePool(create(name));
    const aborted = await new Promise((done) => {
      const on = (event) => (event === 'hanging' ? task.cancel() : done(event));
      const task = inTrace(() => pool.exec('abortable', [], { on }));
    });
    expect(aborted).toEqual({ abortedIn: 'abc' });
  },
);

test("a task's record is named for its method or function", async () => {
  const pool = tracePool(create('workerpool'));
  await inTrace(async () => {
    await pool.exec('echo');
    await pool.exec(function resize() {});
  });
  expect(await pool.exec('records')).toMatchObject(
    ['echo', 'resize'].map((name) => ({ traceCall: { traceId: 'abc', kind: 'task', name } })),
  );
});
