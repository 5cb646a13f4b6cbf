import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, RELEASES, ROOT } from '@dubbo-trace/testing/releases';

const FAILED = '4bf92f3577b34da6a3ce929d0e0e4736';
const QUICK = '0af7651916cd43dd8448eb211c80319c';
const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-command-'));

const at = (ms) => new Date(Date.UTC(2026, 2, 5, 2, 0, 0, ms)).toISOString();
const line = (traceId, ms, fields) =>
  JSON.stringify({ level: 30, time: at(ms), name: 'gateway', traceId, ...fields });
const call = (traceId, start, durationMs, fields) =>
  line(traceId, start + durationMs, {
    traceCall: { version: 1, traceId, start: at(start), durationMs, ...fields },
  });
const reserve = { name: 'shop.Stock/reserve', place: '0.1', error: 'sold out' };

const LOGS = {
  'gateway.log': [
    line(FAILED, 2, { spanId: '0', msg: 'order A1018 received' }),
    call(FAILED, 10, 800, { kind: 'consumer', peer: '127.0.0.1:20880', ...reserve }),
    call(FAILED, 0, 900, {
      kind: 'http-server',
      name: 'POST /orders',
      place: '0',
      status: 502,
      error: 'HTTP 502',
    }),
    line(QUICK, 60_001, { spanId: '0', msg: 'order A1019 received' }),
    call(QUICK, 60_000, 20, { kind: 'http-server', name: 'POST /orders', place: '0', status: 200 }),
  ],
  'stock.log': [
    `2026-03-05 10:00:00.500 ERROR [DubboServerHandler-1] [${FAILED}] shop.Stock - sold out`,
    '\tat shop.Stock.reserve(Stock.java:48)',
    call(FAILED, 20, 780, { kind: 'provider', ...reserve }).replace('gateway', 'stock'),
  ],
};

beforeAll(() => {
  mkdirSync(join(folder, 'logs'));
  for (const [name, lines] of Object.entries(LOGS)) {
    writeFileSync(join(folder, 'logs', name), `${lines.join('\n')}\n`);
  }
  // "A1018" is a file too, which --text is for. The last bytes are Big5.
  const own = Buffer.from('2026-03-05 10:00:00.000 INFO AccessJnl=77001234 paid A1018 ');
  writeFileSync(join(folder, 'A1018'), Buffer.concat([own, Buffer.from('a4a4a4e50a', 'hex')]));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function run(build, command) {
  const args = [join(build, 'dist/cli.js'), ...command.split(' '), '--tz', '+08:00'];
  const input = command.includes(' - ') ? LOGS['gateway.log'].join('\n') : '';
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', input });
}

const jsonOf = ({ stdout }) => JSON.parse(`[${stdout.trim().replace(/}\n{/g, '},{')}]`);

// 787fbff has no command.
describe.each(RELEASES.slice(1))("today's command and that of %s", (release) => {
  const both = (command) => [run(folderOf(release), command), run(ROOT, command)];

  test.each([
    [`show ${FAILED} logs`, 1],
    [`show ${FAILED} logs --limit 2 --thorough`, 1],
    [`show ${QUICK} - --full`, 1],
    ['show 77001234 A1018 --encoding big5', 1],
    ['find received logs', 2],
    ['find received logs --limit 1', 1],
    ['find logs --errors', 1],
    ['find logs --slower-than 500ms', 1],
    ['find logs --since 2026-03-05T10:00:30', 1],
    ['find --text A1018 logs', 1],
    ['find paid A1018 --key AccessJnl', 1],
  ])('give the same fields and values for %s --json', (command, count) => {
    const [released, today] = both(`${command} --json`);
    expect(jsonOf(released)).toHaveLength(count);
    expect(jsonOf(today)).toMatchObject(jsonOf(released));
    expect([released.status, today.status]).toEqual([0, 0]);
  });

  test.each([
    [`show ${FAILED} logs`, 0, 'Failure began in stock'],
    [`show ${FAILED} logs --full`, 0, '[DubboServerHandler-1]'],
    [`show ${FAILED} logs --html -`, 0, '</html>'],
    [`show ${FAILED} logs missing.log`, 2, 'sold out'],
    ['show 12345678 logs', 1, ''],
    ['find A1019 logs', 0, QUICK],
    ['find nothing logs', 1, ''],
    ['find logs --slower-than soon', 2, ''],
  ])('end %s with %i', (command, status, text) => {
    const expected = { status, stdout: expect.stringContaining(text) };
    expect(both(command)).toMatchObject([expected, expected]);
  });
});
