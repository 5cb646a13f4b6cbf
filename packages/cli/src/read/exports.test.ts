import { ID, OTHER, STACK, T0, callRecord, iso, logback, pino } from '../fixtures/logs';
import { csvOf } from '../fixtures/packed';
import { runOn, storyOf } from '../fixtures/run';
import { encodeGbk } from './bytes/charset';

const stack = STACK.join('\n');
/** Newest first, as exports are. */
const EVENTS = [
  { ms: 40, service: 'orders', level: 'WARN', id: ID, message: 'giving up, "now"' },
  { ms: 30, service: 'stock', level: 'ERROR', id: ID, message: `cannot reserve\n${stack}` },
  { ms: 20, service: 'orders', level: 'INFO', id: OTHER, message: 'other' },
  { ms: 10, service: 'orders', level: 'INFO', id: ID, message: 'received' },
].map((event) => ({
  ...event,
  time: iso(event.ms),
  nanos: `${T0 + event.ms}000000`,
  line: logback(event.ms, event.message, event),
}));
const each = (make) => EVENTS.map(make);
const pretty = (value) => JSON.stringify(value, null, 2);
const ecs = (e) => ({
  '@timestamp': e.time,
  'log.level': e.level,
  'service.name': e.service,
  trace: { id: e.id },
  message: e.message,
});
const answer = (total = 4) => ({
  took: 3,
  _shards: { failed: 0, failures: [] },
  hits: {
    total: { value: total },
    hits: each((e) => ({ _index: 'logs', _id: 'a', _source: ecs(e), sort: [1] })),
  },
});
const KIBANA = [
  ['@timestamp', '_id', 'service.name', 'log.level', 'trace.id', 'message', 'order'],
  ...each((e) => [
    `Mar 5, 2026 @ 10:00:00.0${e.ms}`,
    'x',
    e.service,
    e.level,
    e.id,
    e.message,
    '-',
  ]),
];
const SLS = [
  ['__source__', '__tag__:__path__', '__time__', 'content'],
  ...each((e) => ['10.0.0.1', `/logs/${e.service}.log`, T0 / 1000, e.line]),
];
const journalFields = (e) => [
  `__REALTIME_TIMESTAMP=${T0 + e.ms}000`,
  `SYSLOG_IDENTIFIER=${e.service}`,
];
const withLength = (text) => {
  const length = Buffer.alloc(8);
  length.writeUInt32LE(Buffer.byteLength(text));
  return Buffer.concat([length, Buffer.from(text)]);
};

const EXPORTS = {
  "Kibana's CSV": csvOf(KIBANA),
  'a CSV that a spreadsheet saved': `\ufeffsep=;\r\n${csvOf(KIBANA, ';')}`,
  "a CSV of Kibana's keywords": csvOf([
    KIBANA[0].map((name, at) => (at > 1 ? `${name}.keyword` : name)),
    ...KIBANA.slice(1),
  ]),
  'CSVs that were joined, with their columns in another order':
    csvOf(KIBANA.slice(0, 2)) +
    '\r\n' +
    csvOf(KIBANA.toSpliced(1, 1).map((row) => row.toReversed())),
  'curl -i': `HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n\r\n${pretty(answer())}`,
  'JSON with no breaks': each((e) => JSON.stringify(ecs(e))).join(''),
  'JSON with a line that was torn': each((e) => JSON.stringify(ecs(e))).join('\n{"@timestamp":"20'),
  'a CSV with spaces and CR': csvOf(KIBANA, ', ').replaceAll('\r\n', '\r'),
  'JSON that was pasted': `$ curl -s localhost:9200/_search\n\`\`\`json\n${pretty(answer())}\n\`\`\``,
  "Grafana's CSV for Excel": Buffer.from(
    `\ufeff${csvOf([['labels', 'Time', 'Line', 'tsNs'], ...each((e) => [JSON.stringify({ app: e.service }), T0 + e.ms, e.line, e.nanos])], '\t')}`,
    'utf16le',
  ),
  "Aliyun's CSV, in GBK": Buffer.concat(
    csvOf(SLS)
      .split(/(库存不足)/)
      .map((part, at) => (at % 2 ? encodeGbk(part) : Buffer.from(part))),
  ),
  "CloudWatch's CSV": csvOf([
    ['timestamp', 'message', 'logStreamName'],
    ...each((e) => [T0 + e.ms, e.line, `ecs/${e.service}/${OTHER}`]),
  ]),
  "a CSV of some other tool, around Docker's lines": csvOf([
    ['TimeUnixNano', 'PodName', 'Container', 'TraceID', 'Log'],
    ...each((e) => [
      e.nanos,
      `${e.service}-0`,
      'server',
      e.id,
      JSON.stringify({ log: `${e.line}\n`, stream: 'stdout', time: e.time }),
    ]),
  ]),
  "Grafana's JSON": JSON.stringify(
    each((e) => ({ line: e.line, timestamp: e.nanos, fields: { app: e.service } })),
  ),
  "Loki's answer, with a row for each line of a stack": JSON.stringify({
    status: 'success',
    data: {
      result: each((e) => ({
        stream: { app: e.service },
        values: e.line
          .split('\n')
          .map((line) => [e.nanos, line])
          .reverse(),
      })),
    },
  }),
  "Elasticsearch's answer": JSON.stringify(answer()),
  "Elasticsearch's answer, from Kibana's console": pretty(answer()).replace(
    JSON.stringify(EVENTS[1].message),
    `"""${EVENTS[1].message}"""`,
  ),
  "Elasticsearch's answer under a warning": `#! Security is not enabled.\n${pretty(answer())}`,
  "ES|QL's answer": pretty({
    columns: Object.keys(ecs(EVENTS[0])).map((name) => ({ name })),
    values: each((e) => Object.values(ecs(e))),
  }),
  "ripgrep's headings": each((e) => `logs/${e.service}.log\n${e.line.replace(/^/gm, '12:')}\n`),
  "Elasticsearch's hits, as jq prints them": answer().hits.hits.map(pretty).join('\n'),
  "CloudWatch's events": pretty({
    events: each((e) => ({ logStreamName: e.service, timestamp: T0 + e.ms, message: e.line })),
    searchedLogStreams: [],
  }),
  "CloudWatch's Insights": pretty({
    results: each((e) =>
      Object.entries({
        '@timestamp': e.time.slice(0, -1),
        '@message': e.line,
        '@logStream': e.service,
      }).map(([field, value]) => ({ field, value })),
    ),
  }),
  'a list inside any answer': pretty({
    code: 0,
    message: 'ok',
    data: { page: 1, logList: each(ecs) },
  }),
  OTLP: each((e) =>
    JSON.stringify({
      resourceLogs: [
        {
          resource: { attributes: [{ key: 'service.name', value: { stringValue: e.service } }] },
          scopeLogs: [
            {
              logRecords: [
                {
                  timeUnixNano: e.nanos,
                  severityText: e.level,
                  body: { stringValue: e.message },
                  traceId: e.id,
                },
              ],
            },
          ],
        },
      ],
    }),
  ),
  'journalctl -o json-pretty': each((e) =>
    JSON.stringify(
      { __REALTIME_TIMESTAMP: `${T0 + e.ms}000`, SYSLOG_IDENTIFIER: e.service, MESSAGE: e.line },
      null,
      '\t',
    ),
  ),
  'journalctl -o verbose': each(
    (e) =>
      `Thu 2026-03-05 10:00:00.000000 CST [s=a;i=1;t=${((T0 + e.ms) * 1000).toString(16)};x=b]\n` +
      `    SYSLOG_IDENTIFIER=${e.service}\n    MESSAGE=${e.line.replaceAll('\n', `\n${' '.repeat(12)}`)}`,
  ),
  'journalctl -o export': Buffer.concat(
    EVENTS.flatMap((e) => [
      Buffer.from(['__CURSOR=s=a', ...journalFields(e), 'MESSAGE\n'].join('\n')),
      withLength(e.line),
      Buffer.from('\n\n'),
    ]),
  ),
};

it.each(Object.entries(EXPORTS))('%s gives the records that were logged', async (_, download) => {
  const story = await storyOf({ download }, ID, '--tz', '+08:00');
  expect(story.records).toMatchObject(
    EVENTS.filter(({ id }) => id === ID)
      .map(({ time, service, level, message }) => ({ time, service, level, message }))
      .reverse(),
  );
  expect(story.stderr.replace(/.*read as GBK.*\n/, '')).toBe('');
  const idsOf = async (...filter) =>
    (await runOn({ download }, 'find', ...filter)).stdout.match(/^\S+/gm);
  expect([await idsOf(), await idsOf('--errors')]).toEqual([[ID, OTHER], [ID]]);
});

describe('lines that are newest first', () => {
  const textsOf = async (download) =>
    (await storyOf({ download }, ID)).records.map(({ text }) => text);
  const own = EVENTS.filter(({ id }) => id === ID)
    .map(({ line }) => line)
    .reverse();

  it.each([
    ['turned', each((e) => e.line.split('\n').reverse()).flat()],
    ['whole', each((e) => e.line)],
  ])('keep their stacks with no time before them, where a stack is %s', async (_, lines) => {
    expect(await textsOf(lines)).toEqual(own);
  });

  it('keep a traceback, whose last line names the error', async () => {
    const failed = [
      logback(30, 'failed'),
      'Traceback (most recent call last):',
      '  File "a.py"',
      'ValueError: no',
    ];
    const others = [logback(50, 'a', { id: OTHER }), logback(40, 'b', { id: OTHER })];
    expect(await textsOf([...others, ...failed.toReversed()])).toEqual([failed.join('\n')]);
  });

  it("leave out a download's title, and have the service of its common labels", async () => {
    const title = [': "4 lines shown"', 'Common labels: {"app":"shop"}', ''];
    const download = [...title, ...each((e) => `${T0 + e.ms}\t${e.time}\t${e.line}`)];
    expect((await storyOf({ download }, ID)).records).toMatchObject(
      own.map((text) => ({ text, service: 'shop' })),
    );
  });
});

describe('an export', () => {
  it('is read across the pieces in which it comes, with every digit of an id', async () => {
    const rows = Array.from(
      { length: 1500 },
      (_, n) =>
        `{"level":30,"traceId":759205770000000100${n % 2},"msg":"库存 ${n}${'。'.repeat(30)}"}`,
    );
    const { records } = await storyOf({ 'a.json': `[${rows}]` }, '7592057700000001001');
    expect(records.map(({ message }) => message)).toEqual(
      rows.filter((_, n) => n % 2).map((row) => JSON.parse(row).msg),
    );
  });

  it.each([
    ['JSON that is cut short', JSON.stringify(answer()).slice(0, -60), 'the JSON ends early'],
    [
      'JSON that is damaged',
      JSON.stringify(answer()).replace('"other"', '<'),
      'the JSON is damaged after 2 rows',
    ],
    [
      'a CSV that is cut short',
      csvOf(KIBANA).slice(0, -10),
      'the CSV has a quote that is not closed',
    ],
  ])('of %s is reported, and the rows before are read', async (_, download, cause) => {
    const { code, stderr, records } = await storyOf({ download }, ID);
    expect([code, records.length, stderr]).toEqual([2, 2, expect.stringContaining(cause)]);
  });

  it.each([
    ['2026-03-05T02:00:01Z,IN', 2, /ends in the middle of a row/],
    ['2026-03-05T02:00:01Z,INFO\n', 0, /^$/],
    ['2026-03-05T02:00:01Z,INFO,whole', 0, /^$/],
  ])('with no quotes and the last row %j exits with %i', async (last, exit, remark) => {
    const text = `time,level,message\n2026-03-05T02:00:00Z,INFO,traceId=${ID} paid\n${last}`;
    const { code, stderr, records } = await storyOf({ 'a.csv': text }, ID);
    expect([code, records.length, stderr]).toEqual([exit, 1, expect.stringMatching(remark)]);
  });

  it('that has only some of its hits says so', async () => {
    expect((await storyOf({ 'a.json': pretty(answer(90)) }, ID)).stderr).toContain(
      "holds 4 of its search's 90 hits",
    );
  });

  it('keeps a call record that it spread over columns', async () => {
    const { traceCall } = callRecord('http-server', '0', 'GET /', 0, 1500, { status: 200 });
    const columns = Object.entries({ ...traceCall, durationMs: '1,500' });
    const rows = [
      ['message', ...columns.map(([name]) => `traceCall.${name}`)],
      ['-', ...columns.map(([, value]) => value)],
    ];
    expect((await storyOf({ 'a.csv': csvOf(rows) }, ID)).calls).toMatchObject([
      { name: 'GET /', durationMs: 1500 },
    ]);
  });

  it('keeps a record that has lists of its own', async () => {
    const row = { events: [{ message: 'x' }], results: [[1]], ...JSON.parse(pino(0, 'paid')) };
    expect((await storyOf({ 'a.json': JSON.stringify([row]) }, ID)).records).toMatchObject([
      { level: 'INFO' },
    ]);
  });

  it("is not seen in a banner, in a logger's line that has a list, nor in a project's own files", async () => {
    const files = {
      'a.log': [`{"items":[{"message":"x"}],${pino(0, 'paid').slice(1)}`, 'not JSON'],
      'b.log': ['Starting, log', logback(0, '"a', { id: OTHER })],
      'c.log': ['{"items":[{"message":"x"}],"level":"audit","time":1772676000}', 'not JSON'],
      'tsconfig.json': '{\n  "references": [{ "path": "a" }] // a comment\n}',
    };
    expect(await storyOf(files, ID)).toMatchObject({
      code: 0,
      stderr: '',
      records: [{ message: expect.stringMatching(/^paid/) }],
    });
  });
});

describe('a source that is mostly not understood', () => {
  const xml = (id) =>
    `<event at="${T0}" kind="E"><mdc>${id}</mdc><text>cannot reserve</text></event>`;

  it('is pointed out with one of its lines', async () => {
    const { stderr } = await storyOf({ 'a.xml': [xml(OTHER), xml(ID)] }, ID);
    expect(stderr).toContain('a.xml: most of it is not understood');
    expect(stderr).toContain(xml(OTHER));
  });

  it.each([
    ['lines that are all far indented', Array(30).fill(' '.repeat(20) + logback(0, 'a'))],
    [
      'an answer whose rows come late',
      JSON.stringify({ a: Array(9000).fill([1, 2]), ...answer(), b: 'b'.repeat(15e4) }),
    ],
  ])('is %s', async (_, download) => {
    expect((await runOn({ download }, 'show', ID)).stderr).toContain('not understood');
  });

  it('is not a log with a banner or long stacks, nor a file nearby that has no part in the answer', async () => {
    const files = {
      'a.log': ['Starting', ' /\\\\ /', logback(0, 'a'), ...STACK, logback(1, 'b')],
      README: ['Logs of', 'the shop'],
    };
    expect((await storyOf(files, ID)).stderr).toBe('');
  });
});
