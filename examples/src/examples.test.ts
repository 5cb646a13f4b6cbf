import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { wrongLines } from './demo/report';

async function run(name) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    join(__dirname, '../dist', name),
  ]);
  return stdout.trim().split('\n');
}
const runJson = async (name) => (await run(name)).map((line) => JSON.parse(line));

test('the demo tells the story of the failed request, and exits by itself', async () => {
  const lines = await run('demo/run.js');
  const story = lines.slice(
    lines.findIndex((line) => line.startsWith('The one that failed')) + 2,
    -2,
  );
  expect(story.map((line) => line.trim().split(/ +/).slice(1, 4).join(' '))).toEqual([
    'gateway INFO order-2',
    'orders INFO order-2',
    'stock ERROR order-2',
    'orders WARN order-2',
    'gateway ERROR order-2',
  ]);
  expect(lines).toContainEqual(expect.stringMatching(/100001 +worker .* shelf=A1/));
  expect(lines.at(-1)).toBe("All 15 lines have their own request's id.");
});

test("the demo's check finds a wrong id and a missing one", () => {
  const lines = [{ order: '1', traceId: 'a' }, { order: '1', traceId: 'b' }, { order: '1' }, {}];
  expect(wrongLines(lines, new Map([['1', 'a']]))).toEqual(lines.slice(1));
});

test('NestJS', async () => {
  expect(await runJson('nest.js')).toMatchObject([
    { traceId: '100001', msg: 'report built on request' },
    { traceId: expect.stringMatching(/^[0-9a-f]{32}$/), msg: 'report built on schedule' },
  ]);
});

test('a message queue', async () => {
  const lines = await runJson('message-queue.js');
  expect(lines.map(({ traceId, tenant }) => [traceId, tenant])).toEqual([
    ['100001', '北京'],
    ['100002', undefined],
  ]);
});

test('winston', async () => {
  expect(await runJson('winston.js')).toEqual([
    { level: 'info', message: 'inside a trace', module: 'cart', traceId: '100001', user: 'lilei' },
    { level: 'info', message: 'outside' },
  ]);
});

test('log4js', async () => {
  expect(await run('log4js.js')).toEqual([
    'INFO {"traceId":"100001","user":"lilei"} inside a trace',
    'INFO {} outside',
  ]);
});

test('a client with no hook', async () => {
  expect(await runJson('client-without-hook.js')).toEqual([
    { result: 'hello, lilei', providerSaw: '100001' },
  ]);
});
