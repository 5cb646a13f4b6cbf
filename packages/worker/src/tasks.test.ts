import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bind, getTraceId, withTrace } from '@dubbo-trace/core';
import { closeAfterTest, describeTasks, GENERATED_ID, sampleTask } from '@dubbo-trace/testing';
import { createPool } from 'generic-pool';
import pLimit from 'p-limit';
import PQueue from 'p-queue';
import Piscina5 from 'piscina';
import Piscina4 from 'piscina4';
import { packTask, tracePool } from '.';

const filename = resolve(__dirname, '../../dev/testing/dist/task-worker.js');
const inTrace = (fn) => withTrace({ traceId: 'abc' }, fn);

describe.each([
  ['5', Piscina5],
  ['4', Piscina4],
])('piscina %s', (_, Piscina) => {
  function create(options = {}) {
    const pool = new Piscina({
      filename,
      name: 'sample',
      minThreads: 1,
      maxThreads: 1,
      ...options,
    });
    closeAfterTest({
      close() {
        // Otherwise piscina replaces an aborted thread that exits after destroy().
        pool.options.minThreads = 0;
        return pool.destroy();
      },
    });
    return pool;
  }

  describeTasks('traced twice', () => {
    const pool = tracePool(tracePool(create()));
    return { submit: (input) => pool.run(input), close() {} };
  });

  test('transfer lists, move(), named tasks, queue options and abort signals work as before', async () => {
    const queued = [];
    const taskQueue = new (class extends Piscina.FixedQueue {
      push(task) {
        queued.push(task[Piscina.queueOptionsSymbol]);
        super.push(task);
      }
    })();
    const pool = tracePool(create({ taskQueue }));
    const [listed, moved] = [new ArrayBuffer(4), new ArrayBuffer(8)];
    const controller = new AbortController();
    await inTrace(async () => {
      expect(await pool.run(listed, { name: 'measure', transferList: [listed] })).toEqual([
        4,
        'abc',
      ]);
      expect(await pool.run(Piscina.move(moved), { name: 'measure' })).toEqual([8, 'abc']);
      expect([listed.byteLength, moved.byteLength]).toEqual([0, 0]);

      await Promise.all([
        pool.run({}),
        pool.run({ [Piscina.queueOptionsSymbol]: { priority: 1 } }),
      ]);
      expect(queued).toContainEqual({ priority: 1 });

      const hanging = pool.run(null, { name: 'hang', signal: controller.signal });
      controller.abort();
      await expect(hanging).rejects.toMatchObject({ name: 'AbortError' });
    });
  });

  test('a traced handler serves an untraced pool, with a new id', async () => {
    const pool = create();
    expect((await inTrace(() => pool.run({}))).line.traceId).toMatch(GENERATED_ID);
  });
});

describe.each(['workerpool', 'workerpool9'])('%s', (name) => {
  function create() {
    const env = { WORKERPOOL_PATH: require.resolve(name) };
    const pool = jest
      .requireActual(name)
      .pool(filename, { maxWorkers: 1, workerThreadOpts: { env } });
    closeAfterTest({ close: () => pool.terminate(true) });
    return tracePool(pool);
  }

  describeTasks('with threads', () => {
    const pool = create();
    return { submit: (input) => pool.exec('sample', [input]), close() {} };
  });

  test("arguments, proxies and functions work as before, and callbacks have their caller's id", async () => {
    const pool = create();
    const proxy = await withTrace({ traceId: 'started-the-worker' }, () => pool.proxy());
    await inTrace(async () => {
      expect(await proxy.describe(1, 'two')).toEqual([[1, 'two'], 'abc']);
      expect(await pool.exec('untraced', [1, 2])).toBe(3);
      expect(await pool.exec((...args) => args, [1])).toEqual([1]);

      const seen = [];
      const see = () => seen.push(getTraceId());
      await pool.exec('describe', null, { on: see }).then(see).then(see);
      await pool.exec('missing').catch(see);
      expect(seen).toEqual(['abc', 'abc', 'abc', 'abc']);
    });
  });
});

function overMessages(peer, send, close) {
  const waiting = [];
  peer.on('message', ({ n, report, error }) =>
    error ? waiting[n].reject(new Error(error)) : waiting[n].resolve(report),
  );
  const submit = (input) =>
    new Promise((resolve, reject) =>
      send(packTask({ n: waiting.push({ resolve, reject }) - 1, input })),
    );
  return { submit, close };
}

describeTasks('worker_threads messages', () => {
  const worker = new Worker(filename, { workerData: 'messages' });
  return overMessages(
    worker,
    (task) => worker.postMessage(task),
    () => worker.terminate(),
  );
});

describeTasks('child_process.fork', () => {
  const child = fork(filename, { env: { TASK_MODE: 'messages' }, execArgv: [] });
  return overMessages(
    child,
    (task) => child.send(task),
    () => child.kill() && once(child, 'exit'),
  );
});

describeTasks('p-limit, through bind', () => {
  const limit = pLimit(1);
  return { submit: (input) => limit(bind(sampleTask), input), close() {} };
});

describeTasks('p-queue, through bind', () => {
  const queue = new PQueue({ concurrency: 1 });
  return { submit: (input) => queue.add(bind(() => sampleTask(input))), close() {} };
});

describeTasks('generic-pool, through bind', () => {
  const pool = createPool({ create: async () => ({}), destroy: async () => undefined }, { max: 1 });
  return {
    submit: (input) => pool.use(bind(() => sampleTask(input))),
    close: () => pool.drain().then(() => pool.clear()),
  };
});

test('anything but a known pool is refused, with the way to trace it', () => {
  expect(() => tracePool({ run() {} })).toThrow('packTask(payload)');
});
