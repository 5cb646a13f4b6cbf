import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { closeAfterTest, httpGet, listen, LOOPBACK } from '@dubbo-trace/testing';
import { node, REQUIRE } from '../fixtures/run';

/** Two peers that answer with the id that they got. */
async function startPeers() {
  const seen = [];
  const env = {};
  const failed = new Set();
  for (const name of ['LISTED', 'UNLISTED']) {
    const server = createServer((req, res) => {
      seen.push(req.headersDistinct);
      if (req.url === '/reset') return req.socket.destroy();
      if (req.url === '/away') res.writeHead(302, { location: env.UNLISTED });
      if (req.url === '/in') res.writeHead(302, { location: env.LISTED });
      if (req.url.startsWith('/flaky') && !failed.has(req.url)) {
        failed.add(req.url);
        res.writeHead(503);
      }
      if (req.url === '/busy') res.writeHead(503);
      res.end(req.headers['x-trace-id'] ?? 'none');
    });
    env[name] = `http://${LOOPBACK}:${closeAfterTest(await listen(server)).port}`;
  }
  return { seen, env: { ...env, DUBBO_TRACE_HTTP_HOSTS: new URL(env.LISTED).host } };
}

test('each client gives its own id to the listed host alone, and is recorded once', async () => {
  const { env } = await startPeers();
  const { lines, records, stdout, stderr } = await node([...REQUIRE, 'clients.cjs'], {
    ...env,
    DUBBO_TRACE_CALL_RECORDS: '1',
  });
  expect(records.pop().traceCall).toMatchObject({
    name: 'GET /outside',
    traceId: lines.pop().outside,
  });
  expect(lines.pop()).toEqual({ redirected: ['none', 'none'] });
  expect(lines).toHaveLength(27);
  expect(
    lines.filter(({ id, listed, unlisted = 'none' }) => listed !== id || unlisted !== 'none'),
  ).toEqual([]);

  const calls = records
    .map(({ traceCall }) => traceCall)
    .filter(({ kind }) => kind === 'http-client');
  const ok = { peer: env.DUBBO_TRACE_HTTP_HOSTS, status: 200 };
  for (const id of ['100001', '100002', '100003']) {
    const each = (_, n) => ({ ...ok, name: `GET /${id}`, place: `0.${n + 1}` });
    expect(calls.filter(({ traceId }) => traceId === id)).toMatchObject(
      Array.from({ length: 9 }, each),
    );
  }
  const failures = [
    ['GET /busy', 503, 'HTTP 503'],
    ['GET /reset', undefined, expect.stringMatching(/closed|hang up|ECONNRESET/)],
  ];
  expect(calls.slice(27).map(({ name, status, error }) => [name, status, error])).toEqual([
    ['GET /away', 302, undefined],
    ['GET /away', 302, undefined],
    ...failures,
    ...failures,
  ]);
  expect(stdout).not.toContain('secret');
  expect(stderr.match(/NOT_TRACED.*/g)).toEqual([
    expect.stringMatching(
      /A request to 127\S+ is not traced: Node fixes headers.*traceHeaders\(\)/,
    ),
  ]);
});

test("a retry or a redirect that undici makes has its own request's id", async () => {
  const { env } = await startPeers();
  const { lines, stderr } = await node([...REQUIRE, 'undici-hops.cjs'], env);
  expect([lines.length, stderr]).toEqual([12, '']);
  expect(lines.filter(({ id, listed }) => listed !== id)).toEqual([]);
});

test('a line with a header of its own gets no second one from the flag', async () => {
  const { seen, env } = await startPeers();
  const { records } = await node([...REQUIRE, 'own-header.cjs'], {
    ...env,
    DUBBO_TRACE_CALL_RECORDS: '1',
  });
  const ids = records
    .filter(({ traceCall }) => traceCall.kind === 'http-client')
    .map(({ traceId }) => [traceId]);
  expect(seen.map((headers) => [headers['x-own'], headers['x-trace-id']])).toEqual([
    [['100001'], undefined],
    [['100001'], undefined],
    [['no id of ours'], ['100001']],
    [ids[3], undefined],
    [ids[4], undefined],
  ]);
});

const OTEL = ['--require', './otel.cjs'];

test.each([
  ['before', [...OTEL, ...REQUIRE]],
  ['after', [...REQUIRE, ...OTEL]],
])("with OpenTelemetry's preload %s ours, a request has one traceparent", async (_, flags) => {
  const { seen, env } = await startPeers();
  const app = spawn(process.execPath, [...flags, 'beside-otel.cjs'], {
    cwd: join(__dirname, '../fixtures'),
    env,
  });
  closeAfterTest({ close: () => app.kill() });
  let output = '';
  for (const stream of [app.stdout, app.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(app, 'close');
  await Promise.race([once(app.stdout, 'data'), closed]);

  const [trace, span] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
  const headers = { traceparent: `00-${trace}-${span}-01`, 'x-trace-id': '100001' };
  await httpGet(Number(new URL(output).port), '/', headers);
  await closed;
  const ofItsSpan = expect.stringMatching(`^00-${trace}-(?!${span})[0-9a-f]{16}-01$`);
  const sent = { traceparent: [ofItsSpan], 'x-trace-id': ['100001'] };
  expect(seen).toMatchObject([sent, sent]);
  const [, line, ...rest] = output.trim().split('\n');
  expect([JSON.parse(line), ...rest]).toMatchObject([{ traceId: '100001', trace_id: trace }]);
});

test.each([
  ['before', [...OTEL, ...REQUIRE]],
  ['after', [...REQUIRE, ...OTEL]],
])(
  'with OpenTelemetry %s ours, so has a gRPC call, and its exports are not traced',
  async (_, flags) => {
    const { seen, env } = await startPeers();
    const { lines, records, stderr } = await node([...flags, 'edge.cjs'], {
      ...env,
      EXPORT_TO: env.LISTED,
      DUBBO_TRACE_CALL_RECORDS: '1',
      DUBBO_TRACE_SEND: 'w3c',
    });
    const [{ trace_id }, { sent }] = lines;
    expect(sent).toMatchObject({
      traceid: '100001',
      traceparent: expect.stringMatching(`^00-${trace_id}-[0-9a-f]{16}-01$`),
    });
    expect(new Set(seen.map((headers) => headers['x-trace-id']))).toEqual(new Set([undefined]));
    expect([records.length, stderr]).toEqual([4, '']);
  },
);
