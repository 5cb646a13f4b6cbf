import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ID, OTHER, STACK, iso, logback, pino } from '../fixtures/logs';
import { zipOf } from '../fixtures/packed';
import { BIN, folderOf, run, runOn, storyOf } from '../fixtures/run';
import { MAX_RECORD_LENGTH } from '../limits';
import { encodeGbk } from './bytes/charset';

const FIRST = logback(10, '系统');
const SECOND = [logback(30, 'failed', { level: 'ERROR' }), ...STACK];
const LINES = [
  FIRST,
  logback(20, 'other', { id: OTHER }),
  ...SECOND,
  logback(40, 'end', { id: OTHER }),
];
const TEXT = `${LINES.join('\n')}\n`;
const EXPECTED = [
  { time: iso(10), level: 'INFO', text: FIRST },
  { time: iso(30), level: 'ERROR', text: SECOND.join('\n') },
];

const gbk = (text) =>
  Buffer.concat(
    text
      .split(/([^\0-\x7f]+)/)
      .map((part, index) => (index % 2 ? encodeGbk(part) : Buffer.from(part))),
  );
const nanos = iso(50).replace('Z', '000000Z');
const docker = (log, stream = 'stdout') => JSON.stringify({ log, stream, time: nanos });
const interleaved = (own, other) =>
  LINES.flatMap((line) => [own + line, `${other}\tat not.Ours(A.java:1)`]);

const FORMS = {
  'plain text': TEXT,
  'no last line break': TEXT.trimEnd(),
  CRLF: TEXT.replaceAll('\n', '\r\n'),
  CR: TEXT.replaceAll('\n', '\r'),
  'a byte-order mark': `\ufeff${TEXT}`,
  'UTF-16LE': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  'UTF-16BE with no mark': Buffer.from(TEXT, 'utf16le').swap16(),
  GBK: gbk(TEXT),
  gzip: gzipSync(TEXT),
  'joined gzips of GBK': Buffer.concat([
    gzipSync(gbk(TEXT.slice(0, 50))),
    gzipSync(gbk(TEXT.slice(50))),
  ]),
  zip: zipOf({ 'a.log': TEXT }),
  'the hole of a truncated file': Buffer.concat([Buffer.alloc(9e6), Buffer.from(TEXT)]),
  "Docker's JSON": LINES.flatMap((line) => [docker(`${line}\n`), docker('noise\n', 'stderr')]),
  "Docker's JSON, split inside the id": LINES.flatMap((line) => [
    docker(line.slice(0, 50)),
    docker(`${line.slice(50)}\n`),
  ]),
  "Docker's JSON, written again by another tool": LINES.map(
    (line) => `{"stream": "stdout", "log": ${JSON.stringify(`${line}\n`)}, "time": "${nanos}"}`,
  ),
  CRI: interleaved(`${nanos} stdout F `, `${nanos} stderr F `),
  'CRI, split inside a character': Buffer.concat(
    LINES.map((line) => Buffer.from(line)).flatMap((line) =>
      [
        `${nanos} stdout P `,
        line.subarray(0, -1),
        `\n${nanos} stdout F `,
        line.subarray(-1),
        '\n',
      ].map((part) => Buffer.from(part)),
    ),
  ),
  kubectl: interleaved(`[pod/a-1/app] ${nanos} `, `[pod/a-2/app] ${nanos} `),
  Compose: interleaved('\x1b[36mshop-1  | \x1b[0m', '\x1b[33mstock-1 | \x1b[0m'),
  'Compose with named containers': interleaved('shop   | ', 'stock  | '),
  Swarm: interleaved('shop.1.k3x@node1    | ', 'shop.2.p9q@node2    | '),
  pm2: interleaved('0|shop     | ', '1|stock-api| '),
  journald: interleaved('Mar 05 10:00:00 host java[7]: ', 'Mar 05 10:00:00 host java[8]: '),
};

describe.each(Object.entries(FORMS))('a log kept as %s', (_, content) => {
  const files = { 'a.log.2026-03-05.0': content };

  it('gives the same story', async () => {
    expect(await storyOf(files, ID, '--tz', '+08:00')).toMatchObject({
      code: 0,
      records: EXPECTED,
    });
  });

  it('gives find the same request, by Chinese text and by its error', async () => {
    for (const filter of ['系统', '--errors']) {
      const { stdout } = await runOn(files, 'find', filter, '--json', '--tz', '+08:00');
      expect(JSON.parse(stdout)).toMatchObject({
        traceId: ID,
        time: iso(10),
        durationMs: 20,
        failed: true,
      });
    }
  });
});

describe('a file', () => {
  const texts = async (files, ...options) =>
    (await storyOf(files, ID, ...options)).records.map(({ text }) => text);

  it('is read as GBK even if its only Chinese is valid UTF-8 too', async () => {
    expect([...encodeGbk('系统')]).toEqual([0xcf, 0xb5, 0xcd, 0xb3]);
    expect(await texts({ 'a.log': gbk(FIRST) })).toEqual([FIRST]);
  });

  it('stays UTF-8 in spite of a stray byte, and with accents or Cyrillic alone', async () => {
    const stray = Buffer.concat([Buffer.from(logback(1, '库存不足')), Buffer.from([0xff])]);
    const lines = [logback(2, 'café'), logback(3, 'заказ')];
    expect(await texts({ 'a.log': stray, 'b.log': lines })).toEqual([
      logback(1, '库存不足\ufffd'),
      ...lines,
    ]);
  });

  it('keeps its accents in a line with a stray byte', async () => {
    const stray = Buffer.concat([Buffer.from(logback(1, 'Rüvâ Niçmâ')), Buffer.from([0xff])]);
    expect(await texts({ 'a.log': stray })).toEqual([logback(1, 'Rüvâ Niçmâ\ufffd')]);
  });

  it('is read in the encoding that --encoding names', async () => {
    const big5 = Buffer.concat([Buffer.from(logback(1, '')), Buffer.from([0xa4, 0xa4])]);
    expect(await texts({ 'a.log': big5 }, '--encoding', 'big5')).toEqual([logback(1, '中')]);
  });

  it('names the container in the source', async () => {
    const { records } = await storyOf({ 'all.log': FORMS.Compose }, ID);
    expect(records[0]).toMatchObject({ source: 'all.log (shop-1)', service: 'shop' });
  });

  it.each([
    ['shop-2026-03-05.0.log', 'shop'],
    ['shop.log.2026-03-05-10', 'shop'],
    ['shop-error.2026-03-05.log.gz', 'shop'],
    ['shop.log.1', 'shop'],
    ['shop/egg-web.log', 'shop'],
    [`shop-7d9f8c6b5-x2k4q_prod_app-${ID}${ID}.log`, 'shop'],
    [`prod_shop-7d9f8c6b5-x2k4q_${ID}/app/0.log`, 'shop'],
    ['shop/logs/app.log', 'shop'],
    ['shop/common-error.log', 'shop'],
  ])('called %s is of the service %s', async (name, service) => {
    expect((await storyOf({ [name]: [FIRST] }, ID)).records).toMatchObject([{ service }]);
  });

  it('shows a line once that the error file repeats, and twice if it was logged twice', async () => {
    const { records } = await storyOf(
      { 'error.log': SECOND, 'shop.log': [FIRST, FIRST, ...SECOND] },
      ID,
    );
    expect(records.map(({ source }) => source)).toEqual(['shop.log', 'shop.log', 'shop.log']);
  });

  it('gives what there is of a last line that was cut short', async () => {
    const cut = pino(5, 'half a message').slice(0, -10);
    for (const content of [cut, docker(`${cut}rest`).slice(0, -64)]) {
      const { records } = await storyOf({ 'a.log': content }, ID);
      expect(records).toMatchObject([
        { time: iso(5), level: 'INFO', message: expect.stringMatching(/^half/) },
      ]);
    }
  });

  it('is named with the cause when it cannot be read, and the rest is shown', async () => {
    const folder = folderOf({
      'good.log': [FIRST],
      'cut.log.gz': gzipSync(`${SECOND.join('\n')}\n`).subarray(0, -6),
      'old.log.xz': Buffer.from('\xfd7zXZ\0', 'latin1'),
      'heap.bin': Buffer.from(Array.from({ length: 999 }, (_, index) => index % 251)),
    });
    symlinkSync('nowhere', join(folder, 'link.log'));
    symlinkSync('.', join(folder, 'loop'));
    const { code, stdout, stderr } = await run(['show', ID, folder, 'absent.log', '--json']);
    expect(JSON.parse(stdout).records).toHaveLength(2);
    expect(
      stderr.replaceAll(`dubbo-trace: `, '').replaceAll(`${folder}/`, '').trim().split('\n'),
    ).toEqual([
      'link.log: no such file or folder',
      'absent.log: no such file or folder',
      'cut.log.gz: the compressed data ends early; what came before was searched',
      'heap.bin: skipped, as it is not text',
      'old.log.xz: it is packed with xz; pipe it in with xzcat',
    ]);
    expect(code).toBe(2);
  });

  it('loses nothing at the edges of the pieces in which it is read', async () => {
    const frames = Array(600).fill(`\tat ${'x'.repeat(300)}`);
    const records = Array.from({ length: 50 }, (_, ms) =>
      [logback(ms, 'failed', { id: ms % 2 ? '' : ID }), ...frames, `Caused by: traceId=${ID}`].join(
        '\n',
      ),
    );
    const found = await texts({ 'a.log': records });
    expect(found.map(({ length }) => length)).toEqual(records.map(({ length }) => length));
  });
});

describe('a limit', () => {
  it.each([
    ['a long stack', [FIRST, ...Array(9000).fill(`\tat ${'x'.repeat(99)}`)].join('\n')],
    ['an enormous line', pino(1, 'x'.repeat(2e7))],
    [
      'an enormous line with the id in its middle',
      `{"level":30,"a":"${'x'.repeat(4e6)}","traceId":"${ID}","b":"${'x'.repeat(9e6)}"}`,
    ],
  ])('cuts %s, says so and goes on', async (_, long) => {
    const { records, stderr } = await storyOf({ 'a.log': [long, pino(99, 'after')] }, ID);
    expect(records).toMatchObject([{ cut: true }, { cut: false, message: 'after' }]);
    expect(records[0].text.length).toBeLessThan(MAX_RECORD_LENGTH + 500);
    expect(stderr).toContain('passed the limit of 256 KiB');
  });

  // V8 stops optimising patterns once a process has compiled many, and then needs more room.
  it.each([
    ['JSON', pino(1, 'x'.repeat(7e6))],
    ['text', `${FIRST} ${'x'.repeat(7e6)}`],
  ])('cuts an enormous line of %s with patterns that are not optimised', (_, long) => {
    const args = [
      '--no-regexp-optimization',
      BIN,
      'show',
      ID,
      folderOf({ 'a.log': [long] }),
      '--json',
    ];
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect(JSON.parse(stdout).records).toMatchObject([{ cut: true }]);
  });

  it('cuts a long story and says so', async () => {
    const { records, stderr } = await storyOf(
      { 'a.log': [1, 2, 3].map((ms) => pino(ms, 'a')) },
      ID,
      '--limit',
      '2',
    );
    expect(records).toHaveLength(2);
    expect(stderr).toContain('limit of 2 records: 1 more left out');
  });
});
