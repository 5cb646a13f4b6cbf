import { logsOf, simulate } from '../fixtures/fleet';
import { ID, logback, pino } from '../fixtures/logs';
import { folderOf, run } from '../fixtures/run';
import { widthOf } from './text';

const shown = async (files, columns, ...argv) => {
  const terminal = { isTTY: !!columns, columns, env: { NO_COLOR: '1' } };
  return (await run(['show', ID, folderOf(files), ...argv], terminal)).stdout;
};
const frames = (count) =>
  Array.from({ length: count }, (_, n) => `\tat org.apache.dubbo.rpc.Filter${n}.invoke(F.java:1)`);
const STACK = [
  `java.lang.IllegalStateException: 库存不足 ${'x=y&'.repeat(500)}`,
  '\tat shop.Stock.reserve(Stock.java:48) ~[classes/:na]',
  '\tat shop.StockDubboWrap0.invokeMethod(StockDubboWrap0.java)',
  ...frames(100),
  'Caused by: java.io.IOException: disk full',
  '\tat java.base/java.io.File.write(File.java:1)',
  '\tat shop.Ledger.write(Ledger.java:9)',
  '\t... 100 more',
];
const FAILED = {
  'stock.log': [logback(1, 'cannot reserve', { level: 'ERROR' }), ...STACK],
  'orders.log': [logback(2, 'no stock', { level: 'ERROR' }), ...STACK],
  'web.log': [
    pino(3, 'failed', {
      level: 50,
      stack:
        'Error: no order\n    at place (/app/order.js:3:1)\n    at next (/app/node_modules/a/b.js:1:1)',
    }),
  ],
};

it.each([60, 80, 160])(
  "keeps the app's frames and every cause, once, in %i columns",
  async (columns) => {
    const text = await shown(FAILED, columns);
    const lines = text.split('\n');
    expect(lines.filter((line) => widthOf(line) > columns)).toEqual([]);
    expect(lines.length).toBeLessThan(45);
    expect(text.match(/(?<=^ +at )[\w.]+|Caused by.*/gm)).toEqual([
      'shop.Stock.reserve',
      'Caused by: java.io.IOException: disk full',
      'shop.Ledger.write',
      'place',
    ]);
    expect(text.replace(/\s+/g, ' ')).toMatch(/Folded: 207 stack frames, 1 other line, .* --full/);
  },
);

it('keeps everything with --full, in a pipe, in JSON and on the page', async () => {
  for (const [columns, ...argv] of [[80, '--full'], [0], [80, '--json'], [80, '--html', '-']]) {
    const text = await shown(FAILED, columns, ...argv);
    expect(text.match(/Filter99\./g)?.length).toBeGreaterThanOrEqual(2);
    expect(text).not.toContain('Folded');
  }
});

describe('like calls', () => {
  const call = (service, more = {}) => ({ service, mishap: 'none', calls: [], ...more });
  const rows = async (...calls) => {
    const files = logsOf(simulate(call('shop', { calls })), 'call records');
    return (await shown(files, 80)).match(/(?<=─ ).*? m?s/g)?.map((row) => row.replace(/ +/g, ' '));
  };

  it('share a row, with their count and total', async () => {
    expect(await rows(call('users', { times: 40, workMs: 6 }), call('mail'))).toEqual([
      '0.1…40 users 40 × USERS/get 400 ms',
      '0.41 mail MAIL/get 8 ms',
    ]);
  });

  it('leave open the one that failed, and one that is far the slowest', async () => {
    const users = (more) => call('users', more);
    expect(
      await rows(users({ times: 5 }), users({ workMs: 96 }), users({ mishap: 'throws' })),
    ).toEqual([
      '0.1…5 users 5 × USERS/get 40 ms',
      '0.6 users USERS/get 100 ms',
      '0.7 users USERS/get ✖ 8 ms',
    ]);
  });
});

it('folds the lines of a loop, and the body of a long record', async () => {
  const loop = Array.from({ length: 200 }, (_, n) => logback(n, `fetched user ${n}`));
  const dump = [logback(300, 'settings'), ...Array.from({ length: 99 }, (_, n) => `  key${n}=1`)];
  const text = await shown({ 'a.log': [...loop, ...dump] }, 80);
  expect(text).toMatch(/fetched user 0\n {2}… 199 more lines like it[^]*… 89 lines folded/);
});

it('fits the lines of find to a terminal, and keeps the root cause in sight', async () => {
  for (const columns of [80, 160]) {
    const terminal = { isTTY: true, columns, env: { NO_COLOR: '1' } };
    const { stdout } = await run(['find', folderOf(FAILED)], terminal);
    expect(stdout).toMatch(/ 库存不足.*IOException: disk full\n$/);
    expect(stdout.split('\n').filter((line) => widthOf(line) > columns)).toEqual([]);
  }
});
