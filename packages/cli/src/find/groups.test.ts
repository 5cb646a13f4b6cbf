import { FAILED_ORDER, ID, OTHER, iso, logback, pino, pinoCall } from '../fixtures/logs';
import { runOn } from '../fixtures/run';

const idOf = (n) => `${n}`.padStart(32, 'a');
const found = async (files, ...argv) =>
  (await runOn(files, 'find', '--json', ...argv)).stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const frames = '\tat shop.App.run(App.java:1)\n\tat java.base/java.lang.Thread.run(Thread.java:1)';

describe("an error's summary", () => {
  const TOMCAT =
    'Servlet.service() for servlet [dispatcherServlet] in context with path [] threw exception';
  const SOLD_OUT = 'java.lang.IllegalStateException: sold out';
  const REFUSED = 'java.net.ConnectException: refused';
  const url = `dubbo://127.0.0.1:20880/shop.Stock?${'key=value&'.repeat(50)}`;

  it.each([
    [
      'Boot 2',
      `${TOMCAT} [Request processing failed; nested exception is ${SOLD_OUT}] with root cause\n\n${SOLD_OUT}\n${frames}`,
      SOLD_OUT,
    ],
    [
      'Boot 3',
      `${TOMCAT} [Request processing failed: ${SOLD_OUT}] with root cause\n\n${REFUSED}\n${frames}`,
      `${SOLD_OUT}; caused by ${REFUSED}`,
    ],
    [
      'a pattern that leaves a part of itself in the message',
      `a.[/].[b] : ${TOMCAT} [Request processing failed: ${SOLD_OUT}] with root cause\n${SOLD_OUT}`,
      SOLD_OUT,
    ],
    ['a servlet filter', `${TOMCAT}\n\n${SOLD_OUT}\n${frames}`, SOLD_OUT],
    [
      "Dubbo's provider",
      `[DUBBO] Got unchecked and undeclared exception which called by 127.0.0.1. service: shop.Stock, method: get, exception: ${SOLD_OUT}, dubbo version: 3.3.6, current host: 127.0.0.1\n${SOLD_OUT}\n${frames}\nCaused by: ${REFUSED}\n${frames}`,
      `${SOLD_OUT}; caused by ${REFUSED}`,
    ],
    [
      "Dubbo's consumer",
      `no stock\norg.apache.dubbo.rpc.RpcException: Failed to invoke the method get in the service shop.Stock. Tried 3 times. Last error is: Failed to invoke remote method: get, provider: ${url}, cause: ${REFUSED}\n${frames}\nCaused by: ${REFUSED}`,
      `no stock: org.apache.dubbo.rpc.RpcException: Failed to invoke get: ${REFUSED}`,
    ],
    [
      "Dubbo's consumer that does not retry",
      `no stock\na.RpcException: Failfast invoke providers ${url} RandomLoadBalance select from all providers [${url}] for service shop.Stock method get on consumer 10.0.0.1 use dubbo version 2.7.8, but no luck to perform the invocation. Last error is: no disk\n${frames}`,
      'no stock: a.RpcException: Failed to invoke get: no disk',
    ],
    [
      'Tomcat, where the message has a stack in it',
      `${TOMCAT} [Request processing failed: ${SOLD_OUT}\na.InnerException: x\n${frames}\n] with root cause\n\n${REFUSED}\n${frames}`,
      `${SOLD_OUT}; caused by ${REFUSED}`,
    ],
    [
      'Tomcat and MyBatis',
      `${TOMCAT} [Request processing failed; nested exception is a.DataException: \n### Error updating database.\n; no] with root cause\n\n${REFUSED}\n${frames}`,
      `a.DataException; caused by ${REFUSED}`,
    ],
    [
      'Prisma, whose words begin on the next line',
      'failed\nPrismaError: \nInvalid invocation:\n\n\nUnique constraint failed\n    at a (/app/a.js:1:1)',
      'failed: PrismaError: Invalid invocation: Unique constraint failed',
    ],
    [
      'causes that go round',
      `failed\n${SOLD_OUT}\n${frames}\nCaused by: ${REFUSED}\nCaused by: [CIRCULAR REFERENCE: ${SOLD_OUT}]`,
      `failed: ${SOLD_OUT}; caused by ${REFUSED}`,
    ],
    [
      'a suppressed exception',
      `failed\n${SOLD_OUT}\n${frames}\nCaused by: ${REFUSED}\n\tSuppressed: a.BException: x\n\tCaused by: a.CException: y`,
      `failed: ${SOLD_OUT}; caused by ${REFUSED}`,
    ],
    [
      'Node',
      'failed\nTypeError: fetch failed\n    at a (/app/a.js:1:1) {\n  [cause]: Error: connect ECONNREFUSED\n      at b (node:net:1:1)\n}',
      'failed: TypeError: fetch failed; caused by Error: connect ECONNREFUSED',
    ],
  ])('has the exception and its root cause, from %s', async (_, message, summary) => {
    const files = { 'a.log': [logback(0, message, { level: 'ERROR' })] };
    expect(await found(files, '--errors')).toMatchObject([{ summary }]);
  });

  it('keeps the root cause behind any length of words', async () => {
    const long = 'word '.repeat(400);
    const message = `${long}\n${SOLD_OUT} ${long}\n${frames}\nCaused by: ${REFUSED}`;
    const [{ summary }] = await found({ 'a.log': [logback(0, message, { level: 'ERROR' })] });
    expect(summary).toMatch(/sold out.*ConnectException: refused$/);
  });

  it("is the callee's, though its clock is ahead", async () => {
    const files = {
      'a.log': [
        pinoCall('consumer', '0.1', 'S/m', 1, 9, { error: 'sold out' }),
        pino(10, 'cannot order', { level: 50 }),
        pinoCall('provider', '0', 'A/m', 0, 11, { error: 'cannot order' }),
      ],
      'b.log': [
        pino(905, 'sold out', { level: 50 }),
        pinoCall('provider', '0.1', 'S/m', 902, 908, { error: 'sold out' }),
      ],
    };
    expect(await found(files, '--errors')).toMatchObject([{ summary: 'sold out' }]);
  });

  it('is not an error that a callee got over', async () => {
    const files = {
      'a.log': [pino(5, 'no cache', { level: 50 }), pinoCall('provider', '0.1', 'S/m', 1, 9)],
      'b.log': [pino(20, 'no address', { level: 50 })],
    };
    expect(await found(files, '--errors')).toMatchObject([{ summary: 'no address' }]);
  });
});

describe('after an error that its caller got over, the summary is', () => {
  const failed = (kind, place, from, to, error) =>
    pinoCall(kind, place, 'S/m', from, to, { error });
  const coupon = [
    pino(3, 'no coupons', { level: 50 }),
    failed('provider', '0.1', 2, 4, 'no coupons'),
  ];

  it('the error that came out', async () => {
    const files = {
      'coupon.log': coupon,
      'pay.log': [
        pino(8, 'card refused', { level: 50 }),
        failed('provider', '0.2', 7, 9, 'card refused'),
      ],
      'shop.log': [
        failed('consumer', '0.1', 1, 5, 'no coupons'),
        failed('consumer', '0.2', 6, 10, 'card refused'),
        failed('provider', '0', 0, 11, 'cannot order: card refused'),
      ],
    };
    expect(await found(files, '--group')).toMatchObject([
      { cause: 'card refused', services: ['pay'] },
    ]);
  });

  it('still the first, where a client that records nothing may have passed it on', async () => {
    const shop = [failed('provider', '0', 0, 6, 'cannot order')];
    expect(await found({ 'coupon.log': coupon, 'shop.log': shop }, '--group')).toMatchObject([
      { cause: 'no coupons' },
    ]);
  });

  it.each([
    ['the later of one service, which went on to another call', 'HTTP 500', 'no seats'],
    ['the first, where it came out and a clean-up failed', 'no coupons', 'no coupons'],
  ])('%s', async (_, cameOut, summary) => {
    const shop = [
      failed('http-client', '0.1', 1, 5, 'HTTP 500'),
      pino(6, 'no coupons', { level: 50 }),
      failed('http-client', '0.2', 6, 10, 'HTTP 500'),
      pino(11, 'no seats', { level: 50 }),
      failed('provider', '0', 0, 12, cameOut),
    ];
    expect(await found({ 'shop.log': shop }, '--errors')).toMatchObject([{ summary }]);
  });

  it.each([
    ['HTTP 500', 'no seats'],
    ['cannot order: no coupons', 'no coupons'],
  ])('that of the right call to one callee, where %j came out', async (cameOut, summary) => {
    const files = {
      'stock.log': [
        ...coupon,
        pino(8, 'no seats', { level: 50 }),
        failed('provider', '0.2', 7, 9, 'no seats'),
      ],
      'shop.log': [failed('provider', '0', 0, 12, cameOut)],
    };
    expect(await found(files, '--errors')).toMatchObject([{ summary }]);
  });

  it("not an earlier call's, where the later logged nothing", async () => {
    const stock = [...coupon, failed('http-server', '0.2', 7, 9, 'HTTP 503')];
    expect(await found({ 'stock.log': stock }, '--errors')).toMatchObject([
      { summary: 'HTTP 503' },
    ]);
  });

  it("the caller's own bug", async () => {
    const shop = [
      failed('consumer', '0.1', 1, 5, 'no coupons'),
      failed('provider', '0', 0, 6, 'a is not a function'),
    ];
    expect(await found({ 'coupon.log': coupon, 'shop.log': shop }, '--group')).toMatchObject([
      { cause: 'a is not a function', services: ['shop'] },
    ]);
  });
});

describe('find --group', () => {
  const CAUSES = [
    (n) => `order A${n} failed\njava.lang.IllegalStateException: no stock for A${n * 37}, HTTP 409`,
    (n) =>
      `${['tea', 'rice'][n % 3 ? 0 : 1]} failed\na.TimeoutException: ${n} ms at 10.0.${n}.1:80`,
    (n) =>
      `user ${idOf(n * n)} ${'x'.repeat(1 + (n % 3))}@example.com is unknown ${'and more '.repeat(n % 2 ? 40 : 41)}`,
    () => 'cannot price\njava.lang.NullPointerException',
  ];
  const causeOf = (n) => [0, 0, 0, 0, 1, 1, 1, 2, 2, 3][n % 10];
  const numbers = Array.from({ length: 100 }, (_, n) => n);
  const files = {
    'web.log': [...numbers, 100].map((n) => pino(1000 * n, 'received', { traceId: idOf(n) })),
    'shop.log': numbers.map((n) =>
      logback(1000 * n + 5, CAUSES[causeOf(n)](n), { level: 'ERROR', id: idOf(n) }),
    ),
  };

  it('gives each cause once, the most frequent first, whatever ids and numbers it has', async () => {
    const groups = await found(files, '--group');
    expect(groups.map(({ count }) => count)).toEqual([40, 30, 20, 10]);
    expect(groups[0]).toEqual({
      cause: 'java.lang.IllegalStateException: no stock for *, HTTP 409',
      count: 40,
      traceId: idOf(93),
      first: iso(0),
      last: iso(93_000),
      services: ['shop'],
      recovered: 0,
    });
    expect(groups[3].cause).toBe('cannot price: java.lang.NullPointerException');
  });

  it('prints the largest groups, and says that there are more', async () => {
    const { stdout, stderr } = await runOn(files, 'find', '--group', '--limit', '1', '--tz', 'UTC');
    expect(stdout.split('\n')).toEqual([
      '40  java.lang.IllegalStateException: no stock for *, HTTP 409',
      '    2026-03-05 02:00:00 to 02:01:33 · shop',
      `    latest ${idOf(93)}`,
      '',
    ]);
    expect(stderr).toContain('the largest 1 of 4 groups');
  });

  it('joins an error that lost its type to one that has it, and keeps two types apart', async () => {
    const lines = ['', 'Error: ', 'BusyError: ', 'FullError: '].map((type, n) =>
      pino(n, `${type}no seat ${n}`, { level: 50, traceId: idOf(n) }),
    );
    expect((await found({ 'a.log': lines }, '--group')).map(({ count }) => count)).toEqual([3, 1]);
  });

  it('keeps two statuses apart', async () => {
    const lines = [500, 503, 500].map((status, n) =>
      pino(n, `stock answered ${status} for item ${400 + n}`, { level: 50, traceId: idOf(n) }),
    );
    expect((await found({ 'a.log': lines }, '--group')).map(({ cause }) => cause)).toEqual([
      'stock answered 500 for item *',
      'stock answered 503 for item 401',
    ]);
  });

  it.each([
    ['0.1', 'RangeError: no seat', 'cannot book RangeError: no seat'],
    ['0.2', 'stock answered 500', 'HTTP 500'],
  ])('takes a stack with no level, at %s, only for its own call', async (place, cause, shown) => {
    const failed = { status: 500, error: 'HTTP 500' };
    const prefix = `[traceId=${ID} spanId=${place}]`;
    const logs = {
      'shop.log': [
        pinoCall('http-client', '0.1', 'GET /seat', 1, 9, failed),
        pino(10, 'stock answered 500', { level: 50, spanId: '0' }),
        pinoCall('http-server', '0', 'GET /', 0, 11, failed),
      ],
      'stock.log': [
        `${prefix} cannot book RangeError: no seat`,
        `${prefix}     at book (/app/stock.js:1:1)`,
        pinoCall('http-server', '0.1', 'GET /seat', 2, 8, failed),
      ],
    };
    expect(await found(logs, '--group')).toMatchObject([{ cause }]);
    expect((await runOn(logs, 'show', ID)).stdout).toContain(`(0.1)\n  ${shown}\n`);
  });

  it('says how many of a group went on to succeed', async () => {
    const lines = [200, 200, 409, 500].flatMap((status, n) => [
      pino(1, 'no cache', { level: 50, traceId: idOf(n) }),
      pinoCall('http-server', '0', 'GET /', 0, 9, {
        traceId: idOf(n),
        status,
        error: n === 3 ? 'HTTP 500' : undefined,
      }),
    ]);
    expect(await found({ 'a.log': lines }, '--group')).toMatchObject([{ count: 4, recovered: 2 }]);
    expect((await runOn({ 'a.log': lines }, 'find', '--group')).stdout).toContain(
      '2 went on to succeed',
    );
  });

  it('groups slow requests by their root call', async () => {
    const lines = [1, 2, 3].map((n) =>
      pinoCall('http-server', '0', `GET /users/${n}`, 0, 100 * n, { traceId: idOf(n) }),
    );
    expect(await found({ 'a.log': lines }, '--group', '--slower-than', '150')).toMatchObject([
      { cause: 'GET /users/*', count: 2 },
    ]);
  });
});

it.each([
  [['--service', 'stock'], [ID]],
  [
    ['--service', 'stock', '--service', 'gateway'],
    [ID, OTHER],
  ],
  [['--until', iso(2)], [ID]],
  [
    ['--until', '2026-03-05 10:00:01', '--tz', '+08:00'],
    [ID, OTHER],
  ],
  [['--until', '2026-03-01'], []],
  [['--errors', '--since', iso(250), '--until', iso(260)], [ID]],
])('find %j lists the requests that pass', async (argv, ids) => {
  expect((await found(FAILED_ORDER, ...argv)).map(({ traceId }) => traceId)).toEqual(ids);
});

it('names the services that there are, for one that is misspelled', async () => {
  const { code, stderr } = await runOn(FAILED_ORDER, 'find', '--service', 'stok');
  expect([code, stderr]).toEqual([1, expect.stringContaining('they are gateway, orders, stock')]);
});
