import { ID, OTHER, STACK, iso, logback, pino } from '../fixtures/logs';
import { runOn, storyOf } from '../fixtures/run';
import { samplesIn } from '../fixtures/samples';

const SAMPLES = samplesIn('envelopes/tools').flatMap(([tool, samples]) =>
  Object.entries(samples).map(([name, sample]) => ({ name: `${tool}: ${name}`, ...sample })),
);
const ROWS = [
  [10, 'orders', logback(10, 'received')],
  [20, 'orders', logback(20, 'other', { id: OTHER })],
  [30, 'stock', [logback(30, 'failed', { level: 'ERROR' }), ...STACK].join('\n')],
  [35, 'stock', logback(35, 'other', { id: OTHER })],
  [40, 'orders', pino(40, 'giving up', { level: 40 })],
];
const OWN = ROWS.filter(([, , text]) => text.includes(ID));

describe.each(SAMPLES)('lines in the envelope of $name', ({ wrap, names, dates, joins }) => {
  const wrapped = (split) =>
    ROWS.flatMap(([ms, service, text]) => split(text).map((line) => wrap(line, service, iso(ms))));
  const apart = wrapped((text) => text.split('\n'));

  it.each([
    ['one by one', apart],
    ...(joins ? [['a record at a time', wrapped((text) => [text])]] : []),
    ...(dates ? [['newest first', apart.toReversed()]] : []),
  ])('give the same records, %s', async (_, lines) => {
    const files = { 'all.txt': lines };
    // A wrong zone is put right by an envelope's time.
    const zone = ['--tz', dates ? 'UTC' : '+08:00'];
    const { records, stderr } = await storyOf(files, ID, ...zone);
    expect(records).toMatchObject(
      OWN.map(([ms, service, text]) => ({ time: iso(ms), text, ...(names && { service }) })),
    );
    expect(stderr).toBe('');
    // With no text to search for, every line is read, which is the other way through a file.
    const { stdout } = await runOn(files, 'find', '--slower-than=20ms', '--json', ...zone);
    expect(JSON.parse(stdout)).toMatchObject({ traceId: ID, durationMs: 30, failed: true });
  });
});

describe('a document', () => {
  const recordsOf = async (...documents) =>
    (await storyOf({ 'a.json': documents.map((one) => JSON.stringify(one)) }, ID, '--tz', '+08:00'))
      .records;
  const beat = {
    '@timestamp': iso(900),
    agent: { type: 'filebeat' },
    host: { name: 'h' },
    log: { offset: 7, file: { path: '/logs/stock.log' } },
  };

  it.each([
    ["a logger's fields among a shipper's", { ...JSON.parse(pino(5, 'paid')), ...beat }],
    [
      'the line beside what was parsed from it',
      { ...beat, message: logback(5, 'paid'), level: 'INFO', traceId: ID },
    ],
    [
      'the id only beside the line',
      { line: 'paid', timestamp: iso(5), labels: { app: 'stock', level: 'info', trace_id: ID } },
    ],
    [
      "Graylog's fields",
      {
        timestamp: iso(5).slice(0, -1),
        message: 'paid',
        full_message: 'paid',
        level: 6,
        facility: 'stock',
        traceId: ID,
        gl2_message_id: '01',
        streams: ['1'],
      },
    ],
    [
      "the id only among loguru's extras",
      {
        text: `${logback(5, 'paid', { id: '' })}\n`,
        app: 'stock',
        record: { extra: { trace_id: ID } },
      },
    ],
  ])('with %s gives just the message', async (_, document) => {
    expect(await recordsOf(document)).toMatchObject([
      { time: iso(5), service: 'stock', level: 'INFO', message: 'paid' },
    ]);
  });

  it.each([pino(0, 'of a child', { traceId: OTHER }), '2026-03-05 10:00:00 is the deadline'])(
    "of a logger's own is not taken for an envelope around %s",
    async (message) => {
      const own = { level: 'warn', traceId: ID, message };
      expect(await recordsOf(own, { ...own, ...beat })).toMatchObject(
        Array(2).fill({ level: 'WARN', message }),
      );
    },
  );

  it('that is the first part of a line, with the rest missing, does not swallow the next', async () => {
    const part = { log: logback(5, 'long'), stream: 'stdout', time: iso(5) };
    const next = { log: `${logback(9, 'next')}\n`, stream: 'stdout', time: iso(9) };
    expect(await recordsOf(part, next)).toMatchObject([{ message: 'long' }, { message: 'next' }]);
  });
});

describe("journalctl's", () => {
  const prefix = 'Mar 05 10:00:00 node1 shop[7]: ';

  it('short output keeps the later lines of an entry', async () => {
    const lines = [logback(5, 'a'), ...STACK];
    const files = {
      'a.log': [prefix + lines.join(`\n${' '.repeat(prefix.length)}`), '-- Boot 5c --'],
    };
    expect((await storyOf(files, ID)).records).toMatchObject([{ text: lines.join('\n') }]);
  });

  it.each([
    `${prefix}[94B blob data]`,
    '{"__REALTIME_TIMESTAMP":"1772676000040000","MESSAGE":null}',
  ])('entry without its text, %s, is pointed out', async (line) => {
    expect((await storyOf({ 'a.log': [line] }, ID)).stderr).toContain('run it with --all');
  });
});
