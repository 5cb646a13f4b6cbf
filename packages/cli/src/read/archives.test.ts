import { createHash } from 'node:crypto';
import * as zlib from 'node:zlib';
import { ID, OTHER, logback } from '../fixtures/logs';
import { tarOf, zipOf } from '../fixtures/packed';
import { runOn, storyOf } from '../fixtures/run';

const { gzipSync } = zlib;
const noise = Array.from({ length: 300 }, (_, n) =>
  logback(50, createHash('sha256').update(`${n}`).digest('hex'), { id: OTHER }),
).join('\n');
const MEMBERS = {
  'orders/logs/biz.log': `${logback(10, 'first')}\n`,
  'stock/logs/biz.log': `${logback(20, 'second')}\n${noise}\n`,
};
const EXPECTED = [
  { service: 'orders', message: 'first' },
  { service: 'stock', message: 'second' },
];
const cut = (bytes, share = 0.7) => bytes.subarray(0, Math.floor(bytes.length * share));

/** Gives a zip the end records of zip64, and makes its ordinary one useless without them. */
function zip64(zip) {
  const [end, record, locator] = [
    Buffer.from(zip.subarray(-22)),
    Buffer.alloc(56),
    Buffer.alloc(20),
  ];
  record.write('PK\x06\x06');
  [44, 0, 0, 2, end.readUInt32LE(12), end.readUInt32LE(16)].forEach((value, index) =>
    record.writeUInt32LE(value, [4, 16, 24, 32, 40, 48][index]),
  );
  locator.write('PK\x06\x07');
  locator.writeUInt32LE(zip.length - 22, 8);
  return Buffer.concat([zip.subarray(0, -22), record, locator, end.fill(0xff, 8, 20)]);
}

it.each(
  Object.entries({
    tar: tarOf({ ...MEMBERS, 'orders/logs/._biz.log': '\0\0\0\0\0\x05' }),
    'tar.gz': gzipSync(tarOf(MEMBERS)),
    zip: zipOf(MEMBERS),
    zip64: zip64(zipOf(MEMBERS)),
    'a zip in a tar': tarOf({ 'all.zip': zipOf(MEMBERS) }),
    'gzips in a zip': zipOf(
      Object.fromEntries(
        Object.entries(MEMBERS).map(([name, text]) => [`${name}.1.gz`, gzipSync(text)]),
      ),
    ),
    "tail's output": Object.entries(MEMBERS)
      .map(([name, text]) => `==> ${name} <==\n${text}`)
      .join('\n'),
  }),
)('the files in %s are read as they are in a folder', async (_, packed) => {
  expect(await storyOf({ packed }, ID)).toMatchObject({ code: 0, stderr: '', records: EXPECTED });
});

const flipped = (bytes, at) =>
  Buffer.from(bytes).fill(
    ~bytes.at(at),
    (at + bytes.length) % bytes.length,
    ((at + bytes.length) % bytes.length) + 1,
  );
const whole = Object.values(MEMBERS).join('');

it.each([
  ['a tar that is cut short', cut(tarOf(MEMBERS)), 'the tar archive ends early'],
  [
    'a tar with a bad header',
    flipped(tarOf({ a: 'a', x: '', ...MEMBERS }), 1030),
    'the tar archive is damaged',
  ],
  ['a tar.gz that is cut short', cut(gzipSync(tarOf(MEMBERS))), 'the compressed data ends early'],
  ['a zip that is cut short', cut(zipOf(MEMBERS)), 'the zip archive is damaged or ends early'],
  [
    'a gzip with bytes after it',
    Buffer.concat([gzipSync(whole), Buffer.from('junk')]),
    'followed by other bytes',
  ],
  ['a gzip with a wrong byte', flipped(gzipSync(whole), -3000), 'the compressed data'],
])('%s is reported, and what is intact is read', async (_, packed, cause) => {
  const { code, stderr, records } = await storyOf({ packed }, ID);
  expect(records.map(({ message }) => message)).toEqual(['first', 'second']);
  expect(stderr).toContain(cause);
  expect(code).toBe(2);
});

it('zstd is read where Node has it, and elsewhere the way round is named', async () => {
  if (!zlib.zstdCompressSync) {
    const { stderr } = await runOn({ 'a.zst': Buffer.from('28b52ffd00', 'hex') }, 'show', ID);
    return expect(stderr).toContain('pipe it in with zstdcat');
  }
  const frames = Buffer.concat(Object.values(MEMBERS).map((text) => zlib.zstdCompressSync(text)));
  expect(await storyOf({ 'a.zst': frames }, ID)).toMatchObject({
    code: 0,
    records: [{ message: 'first' }, { message: 'second' }],
  });
  const { code, stderr } = await storyOf({ 'a.zst': cut(frames) }, ID);
  expect([code, stderr]).toEqual([2, expect.stringContaining('the compressed data')]);
});
