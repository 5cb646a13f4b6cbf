import fc from 'fast-check';
import { FAILED_ORDER, ID, OTHER, STACK, iso, logback, pino, pinoCall } from './fixtures/logs';
import { runOn } from './fixtures/run';
import { Shape } from './parse/envelopes/shape';
import { toRecord } from './parse/record';
import { startsRecord } from './parse/records/record-start';
import { storyJson } from './render/json';
import { storyPage } from './render/page';
import { plain } from './render/paint';
import { storyLines } from './render/terminal';
import { flatten } from './story/call';
import { tellStory } from './story/story';
import { LOCAL_ZONE } from './story/zone';

// FUZZ=100 runs a hundred times as many cases, from a new seed.
const effort = Number(process.env.FUZZ ?? 1);
const runs = (count) => ({ numRuns: count * effort, ...(effort === 1 && { seed: 20260305 }) });
jest.setTimeout(60_000 * effort);

const origin = (service) => ({ name: `${service}.log`, service, modified: Date.parse(iso(0)) });
const recordOf = (raw, service = 'a') => {
  const { text, label } = new Shape([raw]).unwrap(raw);
  return toRecord({ text, cut: false, ...label }, origin(service));
};

const PIECES = [
  ...[
    ID,
    'traceId=',
    'TID:',
    '<0.1><',
    'spanId=0.',
    'traceCall',
    'INFO',
    'Caused by: ',
    '库',
    '<img>',
  ],
  ...[
    iso(0),
    '9999-12-31 24:59:60',
    '0000-01-01 00:00:00',
    '10:00:00',
    '13/13/26 ',
    'Feb 29 ',
    ' CST',
    '+99:99',
  ],
  ...[
    '{"log":"',
    '","stream":"stdout"}',
    ' stdout P ',
    '[pod/a/b] ',
    'a-1 | ',
    '\x1b[31m',
    '\x1b',
    '\\u00',
  ],
  ...'[]{}|,:"\\ -.\n\r\t\0',
];
const piece = fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 3 }));
const soup = fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(''));
const damaged = fc
  .tuple(fc.constantFrom(...Object.values(FAILED_ORDER).flat()), fc.nat(300), fc.nat(20), piece)
  .map(([line, at, length, insert]) => line.slice(0, at) + insert + line.slice(at + length));
const KEYS = [
  'time',
  'level',
  'msg',
  'message',
  'traceId',
  'spanId',
  'err',
  'thrown',
  'instant',
  'traceCall',
  'name',
  'result.code',
  'time.cost.milliseconds',
  '__proto__',
];
const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom('0.1', 1e308, {
    toString: 1,
    valueOf: 1,
    epochSecond: { valueOf: 1, toString: 1 },
  }),
);
const oddJson = fc.dictionary(fc.constantFrom(...KEYS), odd).map((value) => JSON.stringify(value));
const line = fc.oneof(soup, damaged, oddJson);

it('any lines make a story whose three forms are well formed and inert', () => {
  fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
      lines.forEach(startsRecord);
      const story = tellStory(
        ID,
        lines.map((raw, index) => recordOf(raw, 'ab'[index % 2])),
        LOCAL_ZONE,
        [],
      );
      const printed = [...storyLines({ story, paint: plain, width: 100, full: false })];
      expect(printed.join('')).not.toMatch(/\p{Cc}/u);
      expect(JSON.parse(storyJson(story)).records).toHaveLength(story.records.length);
      expect(storyPage(story)).not.toContain('<img');
    }),
    runs(250),
  );
});

it('any places make a tree that has each record once, and each call under its own parent', () => {
  const place = fc
    .array(fc.integer({ min: 1, max: 2 }), { maxLength: 3 })
    .map((steps) => [0, ...steps].join('.'));
  const kind = fc.constantFrom('consumer', 'provider', 'task', 'line');
  const event = fc.tuple(
    kind,
    place,
    fc.nat(50),
    fc.nat(50),
    fc.constantFrom('a', 'b', 'c'),
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.array(event, { maxLength: 20 }), (events) => {
      const records = events.map(([kind, spanId, from, length, service, failed], index) => {
        const more = { index, ...(failed && { error: 'no' }) };
        const text =
          kind === 'line'
            ? pino(from, `${index}`, { spanId })
            : pinoCall(kind, spanId, 'S/m', from, from + length, more);
        return recordOf(text, service);
      });
      const { roots, unplaced } = tellStory(ID, records, LOCAL_ZONE, []);
      const calls = flatten(roots);
      const placed = calls.flatMap(({ lines, caller, callee }) =>
        [...lines, caller?.record ?? [], callee?.record ?? []].flat(),
      );
      expect([...placed, ...unplaced].map(({ text }) => text).sort()).toEqual(
        records.map(({ text }) => text).sort(),
      );
      for (const { place, callee, children } of calls) {
        // A callee that began again at 0 numbers its calls from there.
        const places = [place, callee?.report.place];
        for (const child of children) expect(places).toContain(child.place.replace(/\.\d$/, ''));
      }
    }),
    runs(150),
  );
});

it('containers that interleave and split their lines anywhere give back the records that they wrote', async () => {
  const record = fc.record({ id: fc.constantFrom(ID, OTHER), frames: fc.nat(STACK.length) });
  const streams = fc.array(fc.array(record, { maxLength: 4 }), { minLength: 2, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(streams, fc.infiniteStream(fc.nat(120)), async (written, dice) => {
      const texts = written.map((records, stream) =>
        records.map(({ id, frames }, index) =>
          [logback(2 * index + stream, 'a', { id }), ...STACK.slice(0, frames)].join('\n'),
        ),
      );
      const queues = texts.map((own, stream) =>
        own
          .flatMap((text) => text.split('\n'))
          .flatMap((whole) => {
            const [at, prefix] = [dice.next().value, `${iso(9)} ${['stdout', 'stderr'][stream]}`];
            return at < whole.length
              ? [`${prefix} P ${whole.slice(0, at)}`, `${prefix} F ${whole.slice(at)}`]
              : [`${prefix} F ${whole}`];
          }),
      );
      const lines = [];
      while (queues.flat().length)
        lines.push(
          ...(queues[dice.next().value % 2].length
            ? queues[dice.next().value % 2]
            : queues.find(({ length }) => length)
          ).splice(0, 1),
        );
      const { records } = JSON.parse(
        (await runOn({ 'a.log': lines }, 'show', ID, '--json')).stdout,
      );
      expect(records.map(({ text }) => text)).toEqual(
        texts
          .flat()
          .filter((text) => text.includes(ID))
          .sort(),
      );
    }),
    runs(60),
  );
});

it('any bytes end in an exit code, with every failure put on the file', async () => {
  const magic = fc.constantFrom('', '\x1f\x8b\x08', 'PK\x03\x04', '\xff\xfe', '\xfe\xff');
  const part = fc.oneof(
    fc.uint8Array({ maxLength: 60 }),
    line.map((text) => Buffer.from(`${text}\n`)),
    fc.constant(Buffer.from('PK\x05\x06')),
  );
  await fc.assert(
    fc.asyncProperty(
      magic,
      fc.array(part, { maxLength: 8 }),
      fc.constantFrom(['show', ID], ['find']),
      async (start, parts, argv) => {
        const { code, stderr } = await runOn(
          { 'a.log': Buffer.concat([Buffer.from(start, 'latin1'), ...parts]) },
          ...argv,
        );
        expect(stderr).not.toContain('--help');
        if (code === 2) expect(stderr).toMatch(/a\.log: the (?:compressed data|zip archive)/);
      },
    ),
    runs(80),
  );
});

// A pattern that backtracks on one of these would take hours, and the test would never end.
it.each([
  '[',
  '[a]',
  '"',
  '\\',
  '{"a":',
  'a.',
  'a-',
  '0.',
  ' ',
  'traceId=',
  '<0><',
  '1:',
  'a|',
  '/',
  'traceCall:{"',
])('a record of nothing but %j is read to its end', (unit) => {
  const body = unit.repeat(200_000 / unit.length);
  for (const text of [
    body,
    `${iso(0)} ERROR ${body}`,
    `{"level":50,"msg":"${body}`,
    `{"log":"${body}`,
  ]) {
    startsRecord(text);
    expect(tellStory(ID, [recordOf(text)], LOCAL_ZONE, []).records).toHaveLength(1);
  }
});
