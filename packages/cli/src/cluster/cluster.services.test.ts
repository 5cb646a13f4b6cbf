import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { FAILED_ORDER, ID, STACK, iso, logback, pino, pinoCall } from '../fixtures/logs';
import { BIN, run, runOn, storyOf } from '../fixtures/run';
import { RELEASES, startSearchServer } from '../fixtures/search-servers';
import { AS_KEYWORDS, SHIPPED, UNSHIPPED } from '../fixtures/shipped';

const UUID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const TLOG_ID = '7592057700000001001';
const LETTERED = 'ab000000000000000000000000000001';
const idOf = (n) => createHash('md5').update(`${n}`).digest('hex');
const times = (length, make) => Array.from({ length }, (_, n) => make(n));

// Lower limits make a few documents stand for a cluster of each size.
const SIZES = {
  small: {},
  modest: { FEW_DOCUMENTS: 0 },
  large: { FEW_DOCUMENTS: 0, MANY_DOCUMENTS: 0 },
};
const limit = (values) =>
  Object.entries(values).forEach(([name, value]) =>
    jest.replaceProperty(jest.requireActual('./limits'), name, value),
  );
afterEach(() => jest.restoreAllMocks());

const shipped = (message, path = '/logs/stock.log') =>
  JSON.stringify({ '@timestamp': iso(1500), message, log: { file: { path } } });
const asDocument = (record) => (record.startsWith('{') ? record : shipped(record));
const linesOf = ({ stdout }) => stdout.split('\n').filter(Boolean).map(JSON.parse);

describe.each(RELEASES)('$product $version', (release) => {
  let server;
  const send = async (method, path, body) => {
    const response = await fetch(`${server.url}/${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    const answer = await response.json();
    if (answer.error || answer.errors) throw new Error(JSON.stringify(answer).slice(0, 2000));
    return answer;
  };
  const store = async (index, records, template) => {
    if (template) await send('PUT', index, template);
    const body = records.map((record) => `{"index":{}}\n${asDocument(record)}\n`).join('');
    await send('POST', `${index}/_bulk?refresh=true`, body);
  };
  const ask = (index, ...argv) =>
    run([...argv, `${server.url}/${index}`, '--json', '--tz=+08:00'], { env: server.env });
  const show = async (id, index = 'logs-*', ...options) => {
    const result = await ask(index, 'show', id, ...options);
    return { ...result, ...JSON.parse(result.stdout) };
  };
  const withSettings = async (persistent, work) => {
    await send('PUT', '_cluster/settings', { persistent });
    try {
      await work();
    } finally {
      const unset = Object.fromEntries(Object.keys(persistent).map((name) => [name, null]));
      await send('PUT', '_cluster/settings', { persistent: unset });
    }
  };
  const scrolls = async () =>
    Object.values((await send('GET', '_nodes/stats/indices/search')).nodes)[0].indices.search;

  beforeAll(async () => {
    server = await startSearchServer(release);
    await store('logs-gateway', FAILED_ORDER['gateway.log']);
    await store('logs-orders', FAILED_ORDER['orders.log'], AS_KEYWORDS);
    await store('logs-java', FAILED_ORDER['stock.log'].join('\n').split(/\n(?=2026)/));
    const ids = [UUID, `${UUID}0`, `${UUID}-2`, TLOG_ID, '7592057700000001002', 'a:b/c+d='];
    await store(
      'logs-ids',
      ids.flatMap((id) => [pino(0, 'json', { traceId: id }), logback(1, 'text', { id })]),
    );
    await store(
      'logs-numbers',
      ['7592057700000002001', '7592057700000002002'].map((id) => `{"level":30,"traceId":${id}}`),
    );
    await store(
      'many',
      times(10_500, (ms) => pino(ms, `${ms}`)),
    );
  });
  afterAll(() => server?.close());

  describe.each(Object.keys(SIZES))('as a %s cluster', (size) => {
    beforeEach(() => limit(SIZES[size]));

    it('tells the same story as the files, whatever the default fields', async () => {
      const [cluster, files] = [await show(ID), await storyOf(FAILED_ORDER, ID, '--tz=+08:00')];
      const essence = ({ records, calls }) => [
        records.map(({ time, level, message, place }) => ({ time, level, message, place })),
        calls.map(({ place, durationMs }) => [place, durationMs]),
      ];
      expect(essence(cluster)).toEqual(essence(files));
      expect(cluster.records.find(({ level }) => level === 'ERROR')).toMatchObject({
        source: `${server.url}/logs-java (/logs/stock.log)`,
        service: 'stock',
        text: expect.stringContaining(STACK.join('\n')),
      });
    });

    it.each([UUID, TLOG_ID, 'a:b/c+d='])('finds %s as text, and no id like it', async (id) => {
      expect(await show(id)).toMatchObject({
        code: 0,
        records: [{ message: 'json' }, { message: 'text' }],
      });
    });

    it('finds an id that is stored as a number', async () => {
      expect((await show('7592057700000002001')).records).toHaveLength(1);
    });

    it('leaves out the requests before --since', async () => {
      const since = (time) => ask('logs-gateway,logs-java', 'find', `--since=${time}`);
      expect(linesOf(await since(iso(100)))).toMatchObject([{ traceId: ID }]);
      expect((await since('2026-03-07')).code).toBe(1);
    });

    it.each(['A1018', 'order=A1018', '库存不足', '--errors', '--slower-than=100ms'])(
      'find %s names the request',
      async (filter) => {
        expect(linesOf(await ask('logs-*', 'find', filter))).toMatchObject([
          { traceId: ID, failed: true, durationMs: 300 },
        ]);
      },
    );
  });

  it.each(SHIPPED)(
    'answers from $name as from the files',
    async ({ name, template, documents }) => {
      const answersOf = async (answer) => {
        const { records } = JSON.parse((await answer('show', ID)).stdout);
        const find = async (...argv) => linesOf(await answer('find', ...argv));
        return [
          records.map(({ time, service, level, message }) => ({
            time,
            service,
            level,
            message: message.replace(/^shop.App - /, ''),
          })),
          await find('--errors'),
          await find('A1018'),
          await find('IllegalStateException'),
        ];
      };
      const files = await answersOf((...argv) => runOn(UNSHIPPED, ...argv, '--json'));
      expect(files.map(({ length }) => length)).toEqual([3, 1, 1, 1]);
      await store(name, documents, template);
      for (const size of ['small', 'modest']) {
        limit(SIZES[size]);
        expect(await answersOf((...argv) => ask(name, ...argv))).toEqual(files);
      }
      limit(SIZES.large);
      expect((await answersOf((...argv) => ask(name, ...argv))).slice(0, 2)).toEqual(
        files.slice(0, 2),
      );
    },
  );

  describe('over four days of requests, in pages', () => {
    const HOUR = 3_600_000;
    const requestOf = (n) => {
      const [at, traceId] = [2 * n * HOUR, idOf(n)];
      // Every tenth call is made outside its trace, and every third fails.
      const called = n % 10 ? { traceId } : { traceId: idOf(-n - 1), newId: true };
      const cause = `java.lang.${n % 2 ? 'IllegalState' : 'NullPointer'}Exception: item ${n}`;
      const level = n % 3 ? 'INFO' : 'ERROR';
      return {
        'web.log': [
          pino(at, 'received', { traceId, AccessJnl: `J${1000 + n}` }),
          pinoCall('consumer', '0.1', 'Stock/take', at + 2, at + 40, called),
          pino(at + 45, 'answered', { traceId: undefined, AccessJnl: `J${1000 + n}` }),
        ],
        'stock.log':
          n % 4 === 1
            ? []
            : [
                logback(at + 9, n % 3 ? 'taken' : `failed\n${cause}`, {
                  id: called.traceId,
                  level,
                }),
              ],
      };
    };
    const requests = times(50, requestOf);
    const files = Object.fromEntries(
      ['web.log', 'stock.log'].map((name) => [name, requests.flatMap((request) => request[name])]),
    );
    beforeAll(async () => {
      await store('web-2026.03.05', files['web.log'], { settings: { number_of_shards: 2 } });
      await store(
        'stock-2026.03.05',
        files['stock.log'].map((line) =>
          JSON.stringify({
            '@timestamp': `${line.slice(0, 19).replace(' ', 'T')}+08:00`,
            message: line,
          }),
        ),
      );
    });

    it.each(
      [
        ['check'],
        ['check', `--since=${iso(30 * HOUR)}`, `--until=${iso(55 * HOUR)}`],
        ['find', '--errors', '--group'],
        ['find', '--service=stock', `--until=${iso(20 * HOUR)}`],
        ['find', '--errors', `--since=${iso(30 * HOUR)}`, `--until=${iso(55 * HOUR)}`],
        ['find', 'received', '--key=AccessJnl'],
      ].map((argv) => argv.join(' ')),
    )('%s answers as the files do', async (line) => {
      const argv = line.split(' ');
      // Any request may serve as an example.
      const essence = ({ code, stdout }) => [
        code,
        argv[0] === 'check' ? stdout.replace(/"traceId": ?"\w+"/g, '') : stdout,
      ];
      const wanted = essence(await runOn(files, ...argv, '--json', '--tz=+08:00'));
      expect(wanted[0]).toBe(argv[0] === 'check' ? 1 : 0);
      limit({ PAGE: 25, DOCUMENTS_PER_ID: 0 });
      for (const size of Object.values(SIZES)) {
        limit(size);
        expect(essence(await ask('*-2026.03.05', ...argv))).toEqual(wanted);
      }
    });

    it('reads only the days around a period, and says what that may miss', async () => {
      limit(SIZES.modest);
      const fetched = jest.spyOn(globalThis, 'fetch');
      const { stderr } = await ask('stock-2026.03.05', 'check', `--until=${iso(HOUR)}`);
      expect(stderr).toContain('shipped more than a day after --until');
      const { body } = fetched.mock.calls
        .map(([, init]) => init)
        .findLast(({ body }) => body?.includes('"_doc"'));
      expect((await send('POST', 'stock-2026.03.05/_search', body)).hits.total.value).toBe(10);
    });
  });

  describe('where the analyzer is in the way', () => {
    const line = (header, id = LETTERED) => `${iso(0)} INFO ${header.replace('ID', id)} a`;
    const records = [
      ...['[shop,ID,10c45caeb3a93b97]', '[trace_id:ID]', '[\x1b[33mID\x1b[0;39m]'].map((header) =>
        line(header),
      ),
      `${iso(0)} INFO [TID:${LETTERED}] a`,
      line('[shop2,ID,]', TLOG_ID),
      logback(0, 'failed\njava.lang.NullPointerException: a', { id: idOf('a'), level: 'ERROR' }),
      logback(0, 'orderNo:B2029 from 10.20.30.40 to /a/b?c=(d) 订单B77', { id: idOf('b') }),
      logback(0, 'coloured', { id: idOf('c'), level: '\x1b[1;31mERROR\x1b[0;39m' }),
      shipped(pino(0, 'left as text', { traceId: idOf('d'), level: 50 })),
      shipped(pino(0, '仓库', { traceId: idOf('g') }).replace('仓库', '\\u4ed3\\u5e93')),
      pino(0, 'fatal', { traceId: idOf('e'), level: 60, items: 77123 }),
      pino(0, 'a -> b', { traceId: idOf('f'), sku: 'SKU-Red-0042' }),
      ...times(
        60,
        (n) =>
          `${iso(n)} INFO [traceId:a${idOf(n).slice(0, 7)}-11f1-8000-0242ac110002] order ORD20260305`,
      ),
      ...times(60, (n) => `${iso(n)} INFO [trace_id:${idOf(n)}] order ORD20260305${1000 + n}`),
    ];
    const file = {
      'stock.log': records.map((record) =>
        record.startsWith('{"@') ? JSON.parse(record).message : record,
      ),
    };
    const found = (result) =>
      result.stdout.includes('"records"')
        ? JSON.parse(result.stdout)
            .records.map(({ text }) => text)
            .sort()
        : linesOf(result)
            .map(({ traceId }) => traceId)
            .sort();
    const expectAsFiles = async (index, argv, ...options) => {
      const wanted = found(await runOn(file, ...argv, '--json'));
      expect(wanted).not.toEqual([]);
      const result = await ask(index, ...argv, ...options);
      expect([result.code, found(result)]).toEqual([0, wanted]);
      return result.stderr;
    };
    beforeAll(async () => {
      await store('words-default', records);
      await store('words-keywords', records, AS_KEYWORDS);
    });

    describe.each(['words-default', 'words-keywords'])('%s', (index) => {
      it.each([
        ['show', LETTERED],
        ['find', 'NullPointerException'],
        ['find', 'B2029'],
        ['find', 'orderNo:B20'],
        ['find', 'ORD20260305'],
        ['find', 'order ORD202603051'],
        ['find', '10.20.30.4'],
        ['find', '/a/b?c=(d)'],
        ['find', '订单B7'],
        ['find', '仓库'],
        ['find', 'SKU-Red'],
        ['find', '77123'],
        ['find', 'sku'],
        ['find', '--text=->'],
        ['find', '--errors'],
      ])('%s %s answers as the files do', async (...argv) => {
        limit(SIZES.modest);
        await expectAsFiles(index, argv);
        limit(SIZES.large);
        await expectAsFiles(index, argv);
      });

      it.each([
        ['show', TLOG_ID],
        ['find', 'PointerExc'],
        ['find', '0305101'],
      ])('%s %s needs --thorough on a large cluster, which it says', async (...argv) => {
        limit(SIZES.modest);
        await expectAsFiles(index, argv);
        limit(SIZES.large);
        expect(await ask(index, ...argv)).toMatchObject({
          code: 1,
          stderr: expect.stringMatching(/may have missed.*--thorough looks inside/),
        });
        await expectAsFiles(index, argv, '--thorough');
      });

      it.each(['modest', 'large'])('asks a %s cluster about many ids at once', async (size) => {
        limit({ ...SIZES[size], DOCUMENTS_PER_ID: 0 });
        await expectAsFiles(index, ['find', 'ORD20260305']);
      });
    });

    it('finds any part of any message as the files do, or says that it may not', async () => {
      limit(SIZES.modest);
      const shown = await Promise.all([...'abcdefg'].map((name) => storyOf(file, idOf(name))));
      const messages = shown.flatMap(({ records }) => records.map(({ message }) => message));
      const parts = fc
        .tuple(fc.constantFrom(...messages), fc.nat(), fc.integer({ min: 1, max: 24 }))
        .map(([message, at, length]) => message.slice(at % message.length).slice(0, length));
      for (const part of fc.sample(parts, { seed: 1, numRuns: 30 })) {
        const argv = ['find', `--text=${part}`];
        const result = await ask('words-default', ...argv);
        const wanted = found(await runOn(file, ...argv, '--json'));
        const missed = wanted.filter((id) => !found(result).includes(id));
        expect([part, result.stderr.includes('may have missed') ? [] : missed]).toEqual([part, []]);
      }
    });

    it('warns beside a partial answer, and not beside a whole one', async () => {
      limit(SIZES.modest);
      expect(await expectAsFiles('words-default', ['find', 'NullPointerException'])).toBe('');
      expect((await ask('words-default', 'find', '712')).stderr).toContain('inside numbers');
      limit(SIZES.large);
      expect(await expectAsFiles('words-default', ['find', 'B2029'])).toContain('may have missed');
    });

    it('says that the cluster forbids looking inside words', () =>
      withSettings({ 'search.allow_expensive_queries': false }, async () => {
        limit(SIZES.modest);
        expect(await expectAsFiles('words-default', ['find', 'coloured'])).toMatch(
          /allows no expensive queries; --thorough reads every document/,
        );
        await expectAsFiles('words-default', ['find', 'PointerExc'], '--thorough');
      }));
  });

  it.each([
    ['unmapped', { mappings: { dynamic: false, properties: { traceId: { type: 'keyword' } } } }],
    ['unindexed', { mappings: { properties: { detail: { type: 'text', index: false } } } }],
    ['overlong', AS_KEYWORDS],
  ])('names a field that is %s, and --thorough reads it', async (index, template) => {
    limit(SIZES.modest);
    await store(index, [pino(0, 'a', { detail: `${'x '.repeat(600)}needle` })], template);
    expect(await ask(index, 'find', 'needle')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/its index leaves out of .*; --thorough reads every document/),
    });
    expect(await ask(index, 'find', 'needle', '--thorough')).toMatchObject({ code: 0, stderr: '' });
  });

  describe('beside a busy index that hides nothing', () => {
    const line = logback(0, 'the order A1018', { level: 'ERROR' });
    const [asText, asJson] = [shipped(line), pino(0, 'the order A1018', { level: 50 })];
    const under = (json) => [`{"json":${asJson}}`, { mappings: { properties: { json } } }];
    const analyzed = (analyzer) => [
      asText,
      { settings: { analysis: { analyzer: { default: analyzer } } } },
    ];
    beforeAll(() =>
      store(
        'busy',
        times(1000, (n) => shipped(logback(n, 'tick', { id: idOf(n) }))),
      ),
    );

    it.each([
      ['long-words', ...analyzed({ type: 'standard', max_token_length: 4 })],
      ['stopwords', ...analyzed({ type: 'standard', stopwords: '_english_' })],
      ['message', asText, { mappings: { dynamic: false } }],
      ['object', ...under({ type: 'object', enabled: false })],
      [
        'id',
        asJson,
        { mappings: { properties: { traceId: { type: 'long', ignore_malformed: true } } } },
      ],
    ])(
      'reads a small index that leaves out its %s, or warns of a larger',
      async (name, record, template) => {
        await store(`hides-${name}`, [record], template);
        const pattern = `busy,hides-${name}`;
        limit({ FEW_DOCUMENTS: 1 });
        expect(await show(ID, pattern)).toMatchObject({ stderr: '', records: { length: 1 } });
        expect(linesOf(await ask(pattern, 'find', 'A1018'))).toMatchObject([{ traceId: ID }]);
        limit(SIZES.modest);
        expect((await show(ID, pattern)).stderr).toContain('its index leaves out of');
      },
    );
  });

  it('finds a field that is no string by its key, and says that it cannot find a null', async () => {
    limit(SIZES.modest);
    await store('typed', [pino(0, 'a', { ok: true, dueAt: iso(0), coupon: null })]);
    for (const text of ['ok=true', 'true', 'dueAt']) {
      expect(linesOf(await ask('typed', 'find', text))).toMatchObject([{ traceId: ID }]);
    }
    expect((await ask('typed', 'find', 'coupon=null')).stderr).toContain('fields that are null');
  });

  it('does not hold a shipper’s time of 1970 against --since', async () => {
    limit(SIZES.modest);
    await store('epoch', [
      JSON.stringify({ '@timestamp': '1970-01-01T00:00:00Z', message: logback(0, 'a') }),
    ]);
    expect(linesOf(await ask('epoch', 'find', '--since=2026-03-01'))).toHaveLength(1);
  });

  it('searches every field of an index that has more than a query may name', async () => {
    limit({ ...SIZES.large, DOCUMENTS_PER_ID: 0 });
    const fields = Object.fromEntries(times(1100, (n) => [`field${n}`, 'paid']));
    const settings = { 'index.mapping.total_fields.limit': 5000 };
    const records = [
      pino(0, 'a', { ...fields, zone: 'unique' }),
      ...times(30, (n) => pino(0, 'paid', { traceId: idOf(n) })),
    ];
    await store('wide', records, { ...AS_KEYWORDS, settings });
    expect(linesOf(await ask('wide', 'find', 'paid'))).toHaveLength(31);
    expect(linesOf(await ask('wide,logs-ids', 'find', 'unique'))).toMatchObject([{ traceId: ID }]);
    expect(await show(ID, 'wide')).toMatchObject({ code: 0, records: { length: 1 } });
  });

  it('pages past 10,000 hits, and leaves no scroll open', async () => {
    const { records, code } = await show(ID, 'many');
    expect([code, records.length]).toEqual([0, 10_500]);
    expect(new Set(records.map(({ message }) => message)).size).toBe(10_500);
    expect((await scrolls()).scroll_current).toBe(0);
  });

  it('pages through more shards than may be scrolled at once, under an alias’s filter', async () => {
    const aliases = { sharded: { filter: { term: { level: 30 } } } };
    for (const [name, number_of_shards] of Object.entries({ a: 7, b: 2, c: 1, d: 2 })) {
      const records = [...times(40, (n) => pino(n, `${name}${n}`)), pino(0, 'no', { level: 20 })];
      await store(`sharded-${name}`, records, { settings: { number_of_shards }, aliases });
    }
    await withSettings({ 'search.max_open_scroll_context': 3 }, async () => {
      expect(await show(ID, 'sharded')).toMatchObject({ code: 0, records: { length: 160 } });
      limit({ PAGE: 10, SHARDS_PER_SCROLL: 3 });
      const { code, stderr, records } = await show(ID, 'sharded');
      expect([code, stderr, records.length]).toEqual([0, '', 160]);
      expect(new Set(records.map(({ message }) => message)).size).toBe(160);
    });
  });

  it('asks for smaller pages where documents are large, or the index allows few', async () => {
    const records = times(30, (n) => pino(n, 'x'.repeat(10_000)));
    await store('bulky', records, { settings: { max_result_window: 500 } });
    limit({ MAX_ANSWER_BYTES: 200_000 });
    expect(await show(ID, 'bulky')).toMatchObject({ code: 0, records: { length: 30 } });
  });

  it.each([
    ['its first page', /\?.*scroll=/],
    ['a later page', /_search\/scroll/],
  ])('releases its scroll on Ctrl-C, while it waits for %s', async (_, held) => {
    const proxy = createServer((request, response) => {
      const { method, headers, url } = request;
      const passed = httpRequest(server.url + url, { method, headers }, (answer) => {
        if (method === 'POST' && held.test(url) && !command.killed) command.kill('SIGINT');
        answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      });
      request.pipe(passed);
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const before = await scrolls();
    const url = `http://127.0.0.1:${proxy.address().port}/many`;
    const command = spawn(process.execPath, [BIN, 'find', url], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [stdout, [, signal]] = await Promise.all([
      command.stdout.toArray(),
      once(command, 'close'),
    ]);
    await once(proxy.close(), 'close');
    expect([signal, stdout]).toEqual(['SIGINT', []]);
    expect(await scrolls()).toMatchObject({
      scroll_current: 0,
      scroll_total: before.scroll_total + 1,
    });
  });

  it.each(['absent', 'absent-*', 'logs-ids,absent'])(
    'says that no index matches %s',
    async (index) => {
      expect(await show(ID, index)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('no index matches'),
      });
    },
  );

  it('says that it was refused', async () => {
    await store('blocked', [pino(0, 'a')]);
    await send('PUT', 'blocked/_settings', { 'index.blocks.read': true });
    expect(await show(ID, 'blocked')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('refused (403)'),
    });
  });

  it('says that shards failed, and shows what the others have', async () => {
    await send('PUT', 'lost?wait_for_active_shards=0', {
      settings: { 'index.routing.allocation.require._name': 'no-node' },
    });
    const { code, stderr, records } = await show(UUID, 'logs-ids,lost');
    expect([code, records.length]).toEqual([2, 2]);
    expect(stderr.match(/1 of 2 shards failed/g)).toHaveLength(1);
  });

  it('names a closed index, under a wildcard or an alias, and shows the others', async () => {
    for (const index of ['days-1', 'days-2'])
      await store(index, [pino(0, index)], { aliases: { week: {} } });
    await send('POST', 'days-1/_close');
    const stderr = expect.stringContaining('days-1 is closed');
    for (const pattern of ['days-*', 'week']) {
      expect(await show(ID, pattern)).toMatchObject({
        code: 0,
        stderr,
        records: [{ message: 'days-2' }],
      });
    }
    expect(await show(ID, 'days-1')).toMatchObject({ code: 2, stderr });
    expect(await show(ID, 'days-*,-days-1')).toMatchObject({ code: 0, stderr: '' });
  });

  it('searches a remote cluster, and says that another was skipped', async () => {
    const down = createTcpServer((socket) => socket.destroy());
    await once(down.listen(0, '127.0.0.1'), 'listening');
    const { nodes } = await send('GET', '_nodes/transport');
    const remotes = {
      'cluster.remote.up.seeds': Object.values(nodes)[0].transport.publish_address,
      'cluster.remote.down.seeds': `127.0.0.1:${down.address().port}`,
      'cluster.remote.down.skip_unavailable': true,
    };
    await withSettings(remotes, async () => {
      limit({ ...SIZES.large, PAGE: 2, SHARDS_PER_SCROLL: 1 });
      const pattern = 'logs-gateway,up:logs-orders,up:logs-java,down:logs-*';
      const { code, stdout, stderr } = await run([
        'show',
        ID,
        `${server.url}/${pattern}`,
        '--json',
      ]);
      expect(stderr).toContain('skipped 1 of 3 clusters');
      expect([code, JSON.parse(stdout).records.length]).toEqual([2, 12]);
    }).finally(() => down.close());
  });

  it.each(['small', 'large'])(
    'says that a %s index keeps no source, or a part of it',
    async (size) => {
      limit(SIZES[size]);
      await store(`none-${size}`, [pino(0, 'a')], { mappings: { _source: { enabled: false } } });
      expect(await show(ID, `none-${size}`)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('keeps no _source'),
      });
      await store(`part-${size}`, [pino(0, 'a')], { mappings: { _source: { excludes: ['msg'] } } });
      const { stderr } = await run(['show', ID, `${server.url}/part-${size}`]);
      expect(stderr).toContain('keeps only some fields');
    },
  );

  it.each(['small', 'large'])(
    'says that a %s index has stacks that were not joined',
    async (size) => {
      limit(SIZES[size]);
      await store(`unjoined-${size}`, FAILED_ORDER['stock.log']);
      expect((await show(ID, `unjoined-${size}`)).stderr).toMatch(/stacks are missing.*multiline/);
      expect((await show(ID, 'logs-java')).stderr).not.toContain('stack');
    },
  );

  it('says that a runtime split a line, which the shipper did not join', async () => {
    const kubernetes = { pod_name: 'stock-0', container_name: 'stock' };
    const parts = Object.entries({ P: logback(0, 'the first half'), F: ' and the second' });
    await store(
      'split',
      parts.map(([_p, log]) => JSON.stringify({ _p, log, stream: 'stdout', kubernetes })),
    );
    expect((await show(ID, 'split')).stderr).toContain('has long lines in parts');
  });

  it('finds an id that comes after the limit for a record', async () => {
    await store('long', [JSON.stringify({ level: 30, body: 'x '.repeat(150_000), traceId: ID })]);
    expect(await show(ID, 'long')).toMatchObject({ records: [{ cut: true }] });
  });

  it('answers the query that the manual shows', async () => {
    const manual = readFileSync(join(__dirname, '../../../../docs/clusters.md'), 'utf8');
    const [, path, body] = /```text\nGET (\S+)\n([^`]+)```/.exec(manual);
    const { hits } = await send('POST', path, body);
    const exact = hits.hits.filter((hit) =>
      new RegExp(`${UUID}["\\]]`).test(JSON.stringify(hit._source)),
    );
    expect(exact).toHaveLength(2);
    expect(JSON.stringify(hits)).not.toContain(TLOG_ID);
  });
});
