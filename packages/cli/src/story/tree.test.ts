import {
  FAILED_ORDER,
  ID,
  callRecord,
  iso,
  logback,
  logbackCall,
  pino,
  pinoCall,
} from '../fixtures/logs';
import { runOn, storyOf } from '../fixtures/run';

const shown = async (files, ...options) =>
  (await runOn(files, 'show', ID, '--tz', '+08:00', ...options)).stdout;
const outline = async (files) =>
  (await storyOf(files, ID)).calls.map(
    ({ place, service, parent }) => `${place} ${service} <${parent}`,
  );
const origin = async (files) =>
  (await storyOf(files, ID)).calls.find((call) => call.failureBegan)?.place;

describe('with call records', () => {
  it('draws the tree, and says where the failure began and the time went', async () => {
    expect(`\n${await shown(FAILED_ORDER)}`).toMatchInlineSnapshot(`
     "
     4bf92f3577b34da6a3ce929d0e0e4736  2026-03-05 UTC+08:00 · 300 ms · 3 services · 12 records

     0 gateway POST /orders 500                                 ✖   300 ms ██████████████████████████████
     │ 10:00:00.002 INFO  order received  order=A1018
     ├─ 0.1 127.0.0.1:20881 Users/get                                20 ms ██
     │    no line from the callee
     └─ 0.2 orders Orders/place                                 ✖   260 ms    ██████████████████████████
        │ 10:00:00.036 INFO  开始下单
        ├─ 0.2.1 orders task price                                   30 ms     ███
        └─ 0.2.2 stock Stock/reserve                            ✖   205 ms         ████████████████████
             10:00:00.080 INFO  reserving 3
             10:00:00.270 ERROR cannot reserve
               java.lang.IllegalStateException: 库存不足
                   at shop.Stock.reserve(Stock.java:48)
               Caused by: java.io.IOException: start time: 2026-03-05 10:00:00.001, closed
                   ... 12 more
          10:00:00.282 WARN  giving up

     ✖ Failure began in stock, at Stock/reserve (0.2.2)
       java.lang.IllegalStateException: 库存不足
       caused by java.io.IOException: start time: 2026-03-05 10:00:00.001, closed
     ◷ Most time: 198 ms (66%) in stock itself, at Stock/reserve (0.2.2)
     · A silent callee does not prove a lost id: it may log nothing, or to a file not searched.
     "
    `);
  });

  it('gives scripts each call with its two sides, and each record with its call', async () => {
    const { calls, records } = await storyOf(FAILED_ORDER, ID);
    expect(calls).toMatchObject([
      { place: '0', parent: null, service: 'gateway', durationMs: 300, selfMs: 20, status: 500 },
      { place: '0.1', parent: 0, service: null, silent: true, callee: null },
      { place: '0.2', parent: 0, caller: { durationMs: 260 }, callee: { durationMs: 252 } },
      { place: '0.2.1', parent: 2, callee: { kind: 'task' }, error: null },
      {
        place: '0.2.2',
        parent: 2,
        start: iso(75),
        selfMs: 198,
        failureBegan: true,
        mostTime: true,
      },
    ]);
    expect(records.find(({ message }) => message === 'reserving 3').call).toBe(4);
  });

  it.each([
    ['winston', (record) => JSON.stringify({ level: 'info', message: record })],
    ['console.log', (record) => JSON.stringify(record)],
    [
      'Logstash',
      (record) => JSON.stringify({ '@timestamp': iso(9), message: JSON.stringify(record) }),
    ],
    [
      'pino-pretty',
      ({ traceCall }) =>
        `[10:00:00.009] INFO (7):\n    traceCall: ${JSON.stringify(traceCall, null, 6).replace(/\n}/, '\n    }')}`,
    ],
  ])('reads one that %s wrote', async (_, write) => {
    const { calls } = await storyOf(
      { 'a.log': [write(callRecord('task', '0', 'a "{b}"', 0, 9))] },
      ID,
    );
    expect(calls).toMatchObject([{ name: 'a "{b}"', start: iso(0), durationMs: 9 }]);
  });

  it('shows a record of a later version, or a malformed one, as a line', async () => {
    const lines = [{ version: 2 }, { place: 'x' }, { durationMs: -1 }].map((more) =>
      pinoCall('task', '0', 'a', 0, 1, more),
    );
    const { calls, records, stderr } = await storyOf({ 'a.log': lines }, ID);
    expect([calls.length, records.length]).toEqual([0, 3]);
    expect(stderr).toContain('version 2');
  });

  it('pairs each attempt of a retry with its own callee', async () => {
    const { calls } = await storyOf(
      {
        'a.log': [
          pinoCall('consumer', '0.1', 'S/m', 0, 50, { error: 'timeout' }),
          pinoCall('consumer', '0.1', 'S/m', 51, 70),
        ],
        'b.log': [
          pinoCall('provider', '0.1', 'S/m', 53, 68),
          pinoCall('provider', '0.1', 'S/m', 2, 90),
        ],
      },
      ID,
    );
    expect(calls.slice(1)).toMatchObject([
      { error: 'timeout', callee: { durationMs: 88 } },
      { error: null, callee: { durationMs: 15 } },
    ]);
  });

  it('does not make one call of the two sides of a hop that does not count', async () => {
    const files = {
      'a.log': [pinoCall('consumer', '0.1', 'shop.B/get', 0, 50)],
      'c.log': [pinoCall('provider', '0.1', 'shop.C/get', 9, 40)],
    };
    expect(await outline(files)).toEqual(['0 a <null', '0.1 null <0', '0.1 c <0']);
    expect(await shown(files)).toContain('A place occurs more than once');
  });

  it('does not call a callee silent whose lines are in the same file', async () => {
    const lines = [
      pinoCall('consumer', '0.1', 'S/m', 0, 50),
      logback(9, 'served', { place: '0.1' }),
    ];
    expect(await shown({ 'a.log': lines })).not.toContain('no line from the callee');
  });

  it('keeps apart the trees of services that each began at 0', async () => {
    const service = (from) => [
      pinoCall('consumer', '0.1', `S/m${from}`, from + 1, 40),
      pinoCall('provider', '0', 'S/m', from, 50),
    ];
    expect(await outline({ 'a.log': service(0), 'b.log': service(10) })).toEqual([
      '0 a <null',
      '0.1 null <0',
      '0 b <null',
      '0.1 null <2',
    ]);
  });

  it('marks a line that only its time puts under a call, and lists apart one that nothing does', async () => {
    const text = await shown({
      'a.log': [logback(5, 'inside'), logbackCall('provider', '0', 'S/m', 0, 9)],
      'b.log': [logback(6, 'elsewhere')],
    });
    expect(text).toMatch(/\.005~INFO {2}inside\n\nLines with no place in the tree\n.* elsewhere/);
    expect(text).toContain('marked ~ was put under its call by time');
  });

  it('says when two clocks disagree', async () => {
    const files = {
      'a.log': [pinoCall('consumer', '0.1', 'S/m', 500, 520)],
      'b.log': [pinoCall('provider', '0.1', 'S/m', 0, 9)],
    };
    expect(await shown(files)).toContain('The clock of b is at least 500 ms off that of a');
  });

  it('puts a line with no time, or whole seconds, under the only call that fits', async () => {
    const served = JSON.stringify(callRecord('provider', '0', 'S/m', 300, 400));
    for (const line of [`[${ID}] sent`, `${iso(0).replace('.000', '')} INFO [${ID}] sent`]) {
      expect(await shown({ 'a.log': [line, served] })).toMatch(/~.*sent/);
    }
  });

  it('keeps a line with no time after the calls that ended before it in the file', async () => {
    const winston = (message) =>
      JSON.stringify({ level: 'info', message, traceId: ID, spanId: '0' });
    const lines = ['asking', callRecord('consumer', '0.1', 'S/m', 1, 9), 'answered'].map(winston);
    expect(await shown({ 'a.log': lines })).toMatch(/asking[^]*S\/m[^]*answered/);
  });

  it('does not put the time on work that nobody waited for', async () => {
    const lines = [
      pinoCall('http-server', '0', 'GET /', 0, 100),
      pinoCall('consumer', '0.1', 'S/slow', 10, 90, { error: 'timeout' }),
      pinoCall('provider', '0.1', 'S/slow', 11, 5000),
      pinoCall('task', '0.2', 'mail', 9000, 19_000),
    ];
    expect(await shown({ 'a.log': lines })).toContain(
      'Most time: 80 ms (80%) in a itself, at S/slow',
    );
  });

  it('counts parallel calls once in the time that is left to their caller', async () => {
    const lines = [
      pinoCall('task', '0', 'a', 0, 100),
      pinoCall('task', '0.1', 'b', 10, 60),
      pinoCall('task', '0.2', 'c', 20, 70),
    ];
    expect((await storyOf({ 'a.log': lines }, ID)).calls[0].selfMs).toBe(40);
  });
});

describe('the failure', () => {
  const failing = (place, to, error) => pinoCall('consumer', place, 'S/m', 1, to, { error });

  it('is not put on a call whose error was handled', async () => {
    const root = pinoCall('provider', '0', 'S/m', 0, 99, { error: 'RpcError: no stock' });
    expect(
      await origin({
        'a.log': [
          failing('0.1', 9, 'miss'),
          failing('0.2', 20, 'no stock'),
          failing('0.3', 30, 'no mail'),
          root,
        ],
      }),
    ).toBe('0.2');
  });

  it('is in the callee that was too slow, though it went on to succeed', async () => {
    const files = {
      'a.log': [
        failing('0.1', 50, 'timeout'),
        pinoCall('provider', '0', 'S/m', 0, 51, { error: 'timeout' }),
      ],
      'b.log': [failing('0.1.1', 9, 'miss'), pinoCall('provider', '0.1', 'S/m', 1, 90)],
    };
    expect(await shown(files)).toContain(
      'Failure began in b, at S/m (0.1): it took 89 ms, and a gave up after 49 ms\n  timeout',
    );
  });

  it.each([
    ['its retry succeeded', 'S/m', 'HTTP 500', '0'],
    ['its caller went on, and then had an error of its own', 'S/next', 'TypeError: x', '0'],
    ['its caller only cleaned up, and repeats the error', 'S/undo', 'failed: miss', '0.1'],
    ['its caller only cleaned up, and gives no reason', 'S/undo', 'HTTP 500', '0.1'],
  ])('is rightly placed after a failed call where %s', async (_, next, error, place) => {
    const lines = [
      failing('0.1', 9, 'miss'),
      pinoCall('consumer', '0.2', next, 10, 20),
      pinoCall('http-server', '0', 'GET /', 0, 30, { error }),
    ];
    expect(await origin({ 'a.log': lines })).toBe(place);
  });

  it('is said to be handled where the request succeeded', async () => {
    const files = { 'a.log': [failing('0.1', 9, 'miss'), pinoCall('provider', '0', 'S/m', 0, 20)] };
    expect(await shown(files)).toContain('and the request went on');
  });
});

describe('with other tracers', () => {
  const tlog = (ms, place, text, level = 'INFO') =>
    `${iso(ms)} [io-1] ${level} a.B - <${place}><${ID}> ${text}`;

  it("builds the tree of TLog's places, with a gap for a service that is missing", async () => {
    const files = {
      'a.log': [tlog(0, '0', 'start'), tlog(60, '0', 'failed', 'ERROR')],
      'b.log': [tlog(30, '0.10', '[TLOG]结束接口[Order]中方法[get]的调用,耗时为:9毫秒')],
      'c.log': [tlog(10, '0.2.1', 'no stock', 'ERROR')],
    };
    expect(await outline(files)).toEqual(['0 a <null', '0.2 null <0', '0.2.1 c <1', '0.10 b <0']);
    expect((await storyOf(files, ID)).calls[3]).toMatchObject({
      name: 'Order/get',
      start: iso(21),
      durationMs: 9,
    });
    expect(await origin(files)).toBe('0.2.1');
  });

  it("builds the tree of SOFATracer's digests", async () => {
    const digest = (ms, fields) =>
      JSON.stringify({ timestamp: iso(ms), tracerId: ID, 'result.code': '00', ...fields });
    const rpc = { spanId: '0.1', service: 'shop.Pay:1.0', method: 'pay' };
    const lines = [
      digest(60, {
        spanId: '0',
        'local.app': 'web',
        'request.url': 'http://h/pay?a',
        method: 'GET',
        'result.code': '200',
        'time.cost.milliseconds': '60ms',
      }),
      digest(50, { ...rpc, 'local.app': 'web', 'span.kind': 'client', 'client.elapse.time': '45' }),
      digest(45, { ...rpc, 'local.app': 'pay', 'span.kind': 'server', 'biz.impl.time': '30' }),
    ];
    expect((await storyOf({ 'digest.log': lines }, ID)).calls).toMatchObject([
      { name: 'GET /pay', service: 'web', start: iso(0), status: 200, error: null },
      { name: 'shop.Pay/pay', service: 'pay', durationMs: 45, selfMs: 30, parent: 0 },
    ]);
  });
});

it('shows ids alone as a timeline by service, with CJK names aligned, and claims no tree', async () => {
  const files = {
    'gateway.log': [pino(0, 'received', { spanId: '0' }), pino(100, 'answered')],
    '库存.log': [logback(10, 'reserving'), logback(90, 'no stock', { level: 'ERROR' })],
  };
  expect((await storyOf(files, ID)).calls).toEqual([]);
  expect(`\n${await shown(files)}`).toMatchInlineSnapshot(`
   "
   4bf92f3577b34da6a3ce929d0e0e4736  2026-03-05 UTC+08:00 · 100 ms · 2 services · 4 records

   gateway  2 records                                             100 ms ░░░░░░░░░░░░░░░░░░░░░░░░░░░░░░
   库存     2 records                                         ✖    80 ms    ░░░░░░░░░░░░░░░░░░░░░░░░

   10:00:00.000 gateway INFO  received
   10:00:00.010 库存    INFO  reserving
   10:00:00.090 库存    ERROR no stock
   10:00:00.100 gateway INFO  answered

   ✖ First error logged in 库存
     no stock
   ◷ Longest gap: 80 ms (80%) between two lines of 库存
   · No call records or places, so this is a timeline and not a call tree.
   "
  `);
});
