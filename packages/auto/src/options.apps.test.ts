import { GENERATED_ID } from '@dubbo-trace/testing/recorders';
import { node, REQUIRE } from './fixtures/run';

const RECORDS = { DUBBO_TRACE_CALL_RECORDS: '1' };
const kindsOf = (records) => records.map(({ traceCall }) => traceCall.kind).sort();

test('every logger has the id and the MDC of its own request', async () => {
  const { lines, stderr } = await node([...REQUIRE, 'loggers.cjs']);
  expect(lines).toHaveLength(18);
  for (const { msg, traceId, user, zone } of lines) {
    const id = msg.slice(-6);
    expect([msg, traceId, user]).toEqual([msg, id, `user-${id}`]);
    expect(zone).toBe(msg.includes('mixin') ? 'a' : undefined);
  }
  expect(stderr).toBe('');
});

test('console is left alone unless it is asked for', async () => {
  expect(await node([...REQUIRE, 'console.cjs'])).toEqual(await node(['console.cjs']));
});

test("Nest's own logger is marked as console is, once", async () => {
  const linesUnder = async (env) => {
    const { stdout, lines } = await node([...REQUIRE, 'nest-logger.cjs'], {
      NO_COLOR: '1',
      ...env,
    });
    return [...stdout.match(/(?<=^\[Nest\].* LOG ).*/gm), lines[0].traceId];
  };
  expect(await linesUnder({ DUBBO_TRACE_CONSOLE: '1' })).toEqual([
    '[Shop] started',
    '[traceId=100001] [Shop] plain',
    '[traceId=100001] [Shop] through console',
    '[100001] own',
    '100001',
  ]);
  expect(await linesUnder({})).toEqual([
    '[Shop] started',
    '[Shop] plain',
    '[Shop] through console',
    '[100001] own',
    undefined,
  ]);
});

test('the environment names the key and what travels, and probes write no record', async () => {
  const { lines, records, stderr } = await node([...REQUIRE, 'edge.cjs'], {
    ...RECORDS,
    ...{ DUBBO_TRACE_KEY: 'tid', DUBBO_TRACE_FORWARD: 'tenant', DUBBO_TRACE_SEND: 'w3c' },
    DUBBO_TRACE_QUIET_PATHS: '/healthz,/grpc.health.v1.Health/Check',
  });
  expect(lines).toMatchObject([
    { msg: 'serving', traceId: '100001' },
    { sent: { tid: '100001', tenant: 'acme', traceparent: expect.stringMatching(/^00-/) } },
    { echo: '100001' },
  ]);
  const line = {
    service: '@dubbo-trace/auto',
    traceId: '100001',
  };
  expect(records).toEqual([
    { ...line, traceCall: expect.objectContaining({ kind: 'consumer' }) },
    { ...line, traceCall: expect.objectContaining({ name: 'GET /orders', status: 200 }) },
  ]);
  expect(stderr).toBe('');
});

test('a public edge distrusts its callers, and a skipped library is left alone', async () => {
  const { lines, records, stderr } = await node([...REQUIRE, 'edge.cjs'], {
    ...RECORDS,
    ...{ DUBBO_TRACE_TRUST: '0', DUBBO_TRACE_FORWARD: 'tenant', DUBBO_TRACE_SKIP: 'pino' },
    ...{ DUBBO_TRACE_SERVICE: 'shop', DUBBO_TRACE_DEBUG: '1' },
  });
  const [served, { sent }, { echo }] = lines;
  expect(echo).toMatch(GENERATED_ID);
  expect([served.traceId, sent.traceid, sent.tenant]).toEqual([undefined, echo, undefined]);
  expect(new Set(records.map(({ service }) => service))).toEqual(new Set(['shop']));
  expect(stderr).toMatch(/^dubbo-trace: traced @grpc\/grpc-js 1\./m);
  expect(stderr).toMatch(/^dubbo-trace: left alone: pino 10\S+ as it is skipped$/m);
  expect(stderr).toMatch(/^dubbo-trace: left alone: HTTP to 127.0.0.1:\d+, as it is not listed$/m);
});

test.each([{}, RECORDS])(
  "an app's own trust, key, onCall and rename win, beside %j",
  async (env) => {
    const { lines, records, stderr } = await node([...REQUIRE, 'edge.cjs'], { OWN: '1', ...env });
    const find = (key) => lines.find((line) => key in line);
    const { echo } = find('echo');
    expect(echo).toMatch(GENERATED_ID);
    expect(find('msg')).toMatchObject({ tid: echo });
    expect(find('msg')).not.toHaveProperty('traceId');
    expect(find('sent').sent['own-id']).toBe(echo);
    expect(find('sent').sent).not.toHaveProperty('traceid');
    expect(lines.flatMap(({ own }) => own ?? [])).toEqual(['consumer', 'http-server']);
    // The gRPC server has no line of its own.
    expect(kindsOf(records)).toEqual(env === RECORDS ? ['provider'] : []);
    expect(stderr).toBe('');
  },
);

test.each([
  ['before', ['--require', './own-preload.cjs', ...REQUIRE]],
  ['after', [...REQUIRE, '--require', './own-preload.cjs']],
])("a preload file of the app's wins %s the flag", async (_, flags) => {
  const { lines, records, stderr } = await node([...flags, 'service.cjs'], RECORDS);
  expect(lines.filter(({ msg }) => msg).map(({ traceId, echo }) => traceId ?? echo)).toEqual([
    undefined,
    'made-here',
    'made-here',
  ]);
  expect([kindsOf(records), stderr]).toEqual([['http-server'], '']);
});

test('traceProcess refuses a wrong option by name', async () => {
  const wrong = node(['-e', 'require("dubbo-trace/auto").traceProcess({ httpHosts: "orders" })']);
  await expect(wrong).rejects.toThrow(/The option "httpHosts" must be a list of hosts/);
});

test('Triple on Fastify and on Express is a provider, and their other routes are HTTP', async () => {
  const { lines, records, stderr } = await node([...REQUIRE, 'triple-frameworks.mjs'], RECORDS);
  expect([lines, stderr]).toEqual([[{ saw: '100001' }, { saw: '100001' }], '']);
  const ofEach = ['provider com.example.Echo/echo', 'http-server GET /page'];
  expect(records.map(({ traceCall }) => `${traceCall.kind} ${traceCall.name}`)).toEqual([
    ...ofEach,
    ...ofEach,
  ]);
});

test('a library that another loader has run is a warning', async () => {
  const { stderr } = await node([...REQUIRE, 'other-loader.mjs']);
  expect(stderr).toMatch(/pg-pool \S+ is not traced: another loader ran it.*bind\(callback\)/);
});
