import { ID, OTHER, STACK, T0, iso, pino } from '../fixtures/logs';
import { runOn, storyOf } from '../fixtures/run';
import { samplesIn } from '../fixtures/samples';
import { DT, SP } from './fields/sample-values';

// Patterns that are no one logger's. Each logger's own are in its file.
const FREE_FORM = {
  'the app first': [
    `[pay:127.0.0.1:80] ${DT}.120 INFO 31 [@-${SP}] [io-1] paid`,
    { service: 'pay', message: '[io-1] paid' },
  ],
  'pipes with the id first': [`@|${DT},120|main|INFO|paid`],
  'a padded start': [` ${DT}.120 INFO [@] paid`],
  'text copied from a page': [`${DT},120 INFO [traceId=@] a.Pay – paid`.replaceAll(' ', '\u00a0')],
  'an unknown word before the level': [`${DT}.120 main INFO [@] paid`],
  'an id first in the message': [`${DT}.120 INFO a.Pay - @ paid`, { message: '@ paid' }],
  'a label before brackets': [
    `${DT}.120 |-INFO [main] a.Pay -| traceId[@] paid`,
    { message: 'traceId[@] paid' },
  ],
  'a dash after the label': [
    `${DT}.120 INFO [a.Pay] - paid[traceId-@]`,
    { message: 'paid[traceId-@]' },
  ],
  'a label of one letter': [`${DT}.120 INFO a.Pay - C:@ paid`, { message: 'C:@ paid' }],
  'the label trace': [`${DT}.120 [io-1] INFO a.Pay trace=@ span=${SP} - paid`],
  'a label in the message': [
    `${DT}.120 INFO a.Pay - [ReqID: @] paid`,
    { message: '[ReqID: @] paid' },
  ],
  'two dashes': [`${DT},120 [INFO] -- [io-1] [a.Pay] [@] [${SP}] - paid`],
  'dashes around the id': [
    `${DT}.120 INFO a.Pay - [get,31] - @ - paid`,
    { message: '[get,31] - @ - paid' },
  ],
  'a time of digits only': ['20260305100000120|INFO|@|paid'],
  'an id first': [`@ ${DT}.120 INFO paid`],
  'epoch milliseconds': [`${T0 + 120} INFO [@] paid`],
  "Java's Date": ['Thu Mar 05 10:00:00 CST 2026 INFO [@] paid', { time: iso(0) }],
  "JavaScript's Date": [
    'Thu Mar 05 2026 10:00:00 GMT+0800 (China Standard Time) INFO [@] paid',
    { time: iso(0) },
  ],
  'a quote before the date': [`"${DT}.120" INFO [@] paid`, { message: /paid/ }],
  'a date with no year': ['03-05 10:00:00.120 INFO [@] paid'],
  'colour around the id': [
    `\x1b[2m${DT}.120\x1b[0;39m \x1b[32m INFO\x1b[0;39m [\x1b[33m@\x1b[0;39m] a.Pay : paid`,
  ],

  'a short level': [`${DT}.120 - ERR : [@] paid`, { level: 'ERROR', message: '[@] paid' }],
  'a level in angle brackets': [`${DT}.120 <Warning> [@] paid`, { level: 'WARN' }],
  'a level in Chinese': [`${DT}.120 [错误] [@] paid`, { level: 'ERROR' }],
  'a date in Chinese': ['2026年3月5日 10时00分00秒.120 INFO [@] paid'],
  "a month's whole name": ['March 5th 2026, 10:00:00.120 INFO [@] paid'],
  'a time as a number beside the id': [`${DT}.120 [${T0 + 120}000000] INFO [@] paid`],
};

const loggers = samplesIn('fields/loggers');
const casesOf = (tool, samples, isText) =>
  Object.entries(samples ?? {}).map(([name, sample]) => [`${tool}: ${name}`, isText, ...sample]);
const CASES = [
  ...casesOf('no one logger', FREE_FORM, true),
  ...loggers.flatMap(([tool, { text, structured }]) => [
    ...casesOf(tool, text, true),
    ...casesOf(tool, structured, false),
  ]),
].map(([name, isText, pattern, differences]) => ({ name, isText, pattern, differences }));

describe.each(CASES)('a log in the pattern of $name', ({ isText, pattern, differences }) => {
  const line = (id) => pattern.replace(/(?<!")@(?![a-z])|(?<=")@(?=[":%])/, id);
  const stack = isText ? STACK : [];
  const files = {
    'a.log': [line(OTHER), ...stack, line(ID), ...stack, line(OTHER), ...stack],
    'b.log': [pino(100, 'anchor')],
  };

  it('gives its one record whole, with the time, the level and the message', async () => {
    const records = (await storyOf(files, ID)).records.filter(({ source }) => source === 'a.log');
    const expected = {
      time: iso(120),
      level: 'INFO',
      service: 'a',
      place: null,
      message: 'paid',
      ...differences,
    };
    // eslint-disable-next-line no-control-regex
    const text = [line(ID).replace(/\x1b\[[\d;]*m/g, ''), ...stack].join('\n');
    expected.message =
      typeof expected.message === 'string'
        ? [expected.message.replace('@', ID), ...stack].join('\n')
        : expect.stringMatching(expected.message);
    expect(records).toMatchObject([{ ...expected, text }]);
  });

  it('lets find name its requests', async () => {
    const { stdout } = await runOn(files, 'find', 'paid');
    expect(stdout.match(/^\S+/gm).sort()).toEqual([OTHER, ID]);
  });
});

it.each([
  'order.paid: yes',
  'java.io.IOException: closed',
  'A1018 - paid',
  '1234567890123456789 paid',
  'paid|twice',
  '[order] paid',
  '404 not found',
  'Error while paying',
])('a header with no separator leaves the message "%s" whole', async (message) => {
  const lines = [`${DT} INFO [traceId=${ID}] ${message}`, `${DT} [traceId=${ID}] ${message}`];
  expect((await storyOf({ 'a.log': lines }, ID)).records).toMatchObject([
    { message },
    { message, level: null },
  ]);
});

describe('an id', () => {
  const idsShown = async (id, lines) => (await storyOf({ 'a.log': lines }, id)).records.length;

  it.each([
    'req-12',
    'xreq-1',
    'req-1-2',
    'a-req-1',
    'req-1.5',
    'req-1_b',
    'req-1:x',
    'eu:req-1',
    'req-1/b',
  ])('is not found inside %s', async (longer) => {
    const lines = [
      `${DT} INFO [${longer}] a`,
      `${DT} INFO [traceId=${longer}] b`,
      pino(0, 'c', { traceId: longer }),
    ];
    expect(await idsShown('req-1', lines)).toBe(0);
    expect(await idsShown(longer, lines)).toBe(3);
  });

  it("is not found as the start of a UUID, or of SkyWalking's", async () => {
    const lines = [
      `${DT} INFO [0f8fad5b-d9cb-469f-a165-70867728950e] a`,
      `${DT} INFO [${ID}.1.17] b`,
    ];
    expect(await idsShown('0f8fad5b', lines)).toBe(0);
    expect(await idsShown(ID, lines)).toBe(0);
    expect(await idsShown(`${ID}.1.17`, lines)).toBe(1);
  });

  it('is found where a pattern joins it to a time and a level', async () => {
    expect(await idsShown(ID, [`${DT}.120-${ID}-INFO-paid`, `${DT}.120 INFO ${ID}:paid`])).toBe(2);
    expect(await idsShown(ID, [`${DT} INFO [a-${ID}] a`, `${DT} INFO [${ID}-2] b`])).toBe(0);
  });

  it("begins a record of its own where console.log wrote it among a logger's lines", async () => {
    const lines = [
      `${DT} INFO [${OTHER}] a`,
      `[${ID}] b`,
      `[${OTHER}] c`,
      `${DT} INFO [${ID}] d`,
      `${OTHER} e`,
    ];
    const { records } = await storyOf({ 'a.log': lines }, ID);
    expect(records.map(({ text }) => text)).toEqual([lines[1], lines[3]]);
  });

  it('is not taken for the time where it begins with one', async () => {
    const { stdout } = await runOn({ 'a.log': [`20250101090000123 ${DT} INFO paid`] }, 'find');
    expect(stdout).toMatch(`20250101090000123 ${DT}`);
  });

  it('that is only the start of one gives nothing, and the way to the whole', async () => {
    const { code, stderr } = await runOn({ 'a.log': [pino(0, 'a')] }, 'show', ID.slice(0, 8));
    expect(stderr).toContain('a part of a longer word in 1 record; find lists their ids');
    expect(code).toBe(1);
  });

  it('keeps every digit where JSON has it as a number', async () => {
    const lines = ['1', '2'].map((last) => `{"level":30,"traceId":759205770000000100${last}}`);
    expect(await idsShown('7592057700000001001', lines)).toBe(1);
  });

  it('is found where JSON escapes a part of it', async () => {
    expect(
      await idsShown('ab/cd+ef==', ['{"level":30,"traceId":"ab\\/cd+ef\\u003d\\u003d"}']),
    ).toBe(1);
  });

  it("does not bring in another request's record that mentions it, and that is said", async () => {
    const { records, stderr } = await storyOf(
      { 'a.log': [pino(0, 'own'), pino(1, `retry of ${ID}`, { traceId: OTHER })] },
      ID,
    );
    expect(records).toMatchObject([{ message: 'own' }]);
    expect(stderr).toContain('1 record of other requests');
  });

  it.each([
    '[traceId=]',
    '[TID:N/A]',
    '[TID: Ignored_Trace]',
    '[pay,,]',
    '[None]',
    'no traceId: making one',
    'tid=12',
    '[]',
    '[http-nio-8080-exec-1]',
    '[-/::1/-/3ms GET /]',
  ])('is not read from %s', async (part) => {
    const { stdout, stderr } = await runOn(
      { 'a.log': [`${DT} INFO ${part} a.Pay - md5 ${ID}`] },
      'find',
      'md5',
    );
    expect(stdout).toBe('');
    expect(stderr).toContain('1 matching record had no trace id');
  });

  it.each([
    ['a counter', pino(0, 'paid', { traceId: undefined, reqId: 'req-1a' })],
    ['a counter in a header', `${DT} INFO [reqId=req-1018] a.Pay - paid`],
    ['the time', `${DT} ${T0}123456 INFO a.Pay - paid`],
    ['an id that the line ends in', `${DT} INFO paid [traceId=${ID.slice(0, 20)}`],
    ['an id that was shortened', `${DT} INFO paid traceId=${ID.slice(0, 8)}...`],
    [
      'the start of a longer one',
      `${DT} paid ${'x'.repeat(158)},${ID}.51.1772676000100${'0'.repeat(30)}`,
    ],
  ])('is not %s', async (_, line) => {
    expect((await runOn({ 'a.log': [line] }, 'find', 'paid')).stdout).toBe('');
  });

  it('keeps the stack that follows a JSON body in its message', async () => {
    const lines = [`${DT} ERROR [${ID}] got:`, '{"timestamp":1,"status":500}', ...STACK];
    expect((await storyOf({ 'a.log': lines }, ID)).records).toMatchObject([
      { text: lines.join('\n') },
    ]);
  });

  it('takes only its own line in output with no headers', async () => {
    const lines = [`got ${OTHER}`, `got ${ID}`, 'Error: no', '    at f (a.js:1:1)', `got ${OTHER}`];
    const { records } = await storyOf({ 'a.log': lines }, ID);
    expect(records).toMatchObject([{ text: lines.slice(1, 4).join('\n') }]);
  });
});

it("takes pino-http's status 500 for a failure", async () => {
  const lines = [200, 500].map((statusCode) =>
    pino(0, 'request completed', {
      traceId: statusCode === 500 ? ID : OTHER,
      res: { statusCode },
      responseTime: 20,
    }),
  );
  const { stdout } = await runOn({ 'a.log': lines }, 'find', '--errors', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ traceId: ID, failed: true });
});

it.each(['ERR', '<Error>', '[严重]', 'CRIT', 'Error|', '[emerg]', '[E]', 'error'])(
  'finds an error that is written %s',
  async (level) => {
    const { stdout } = await runOn(
      { 'a.log': [`${DT} ${level} [traceId=${ID}] no`] },
      'find',
      '--errors',
    );
    expect(stdout).toContain(ID);
  },
);

it("reads a logger's JSON behind a prefix that it does not know", async () => {
  const lines = [pino(0, 'a', { traceId: OTHER }), pino(5, 'b', { level: 50 })].map(
    (line) => `<14>relay/7 ~ ${line}`,
  );
  expect((await storyOf({ 'a.log': lines }, ID)).records).toMatchObject([
    { time: iso(5), level: 'ERROR', message: 'b' },
  ]);
});
