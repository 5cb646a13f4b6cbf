import { once } from 'node:events';
import { createServer } from 'node:http';
import { ID, pino } from '../fixtures/logs';
import { run } from '../fixtures/run';

// What stands in front of a cluster. cluster.services.test.ts has the cluster itself.
async function showBehind(respond, env = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    respond(response.setHeader('connection', 'close'), request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const result = await run(
    ['show', ID, `http://127.0.0.1:${server.address().port}/search/logs-*`],
    { env },
  );
  await once(server.close(), 'close');
  return { ...result, requests };
}

it.each([
  [{}, undefined, 'refused (401); set DUBBO_TRACE_ES_USER'],
  [
    { DUBBO_TRACE_ES_USER: 'me', DUBBO_TRACE_ES_PASSWORD: 'secret' },
    'Basic bWU6c2VjcmV0',
    'refused (401); check',
  ],
  [{ DUBBO_TRACE_ES_API_KEY: 'secret==' }, 'ApiKey secret==', 'refused (401); check'],
])('sends the credentials of %j, and never prints them', async (env, authorization, message) => {
  const { code, stderr, requests } = await showBehind(
    (response) => response.writeHead(401).end(),
    env,
  );
  expect(requests.map(({ url, headers }) => [url.split('?')[0], headers.authorization])).toEqual([
    ['/search/logs-*/_search', authorization],
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('secret');
});

it.each([
  [
    'a redirect',
    (response) => response.writeHead(302, { location: '/login' }).end(),
    "(302) is not a search's",
  ],
  ['a page', (response) => response.end('<html>'), "(200) is not a search's"],
  ['a dropped connection', (response) => response.destroy(), 'cannot be reached'],
])('stops at %s, and says so', async (_, respond, message) => {
  const { code, stderr, requests } = await showBehind(respond);
  expect([code, requests.length, stderr]).toEqual([2, 1, expect.stringContaining(message)]);
});

it.each([
  [429, 'a proxy is busy'],
  [502, 'cannot reach the cluster behind it (502)'],
  [503, 'a proxy is busy'],
  [504, 'a proxy gave up waiting'],
])('asks a proxy that answers %i twice more, then says so', async (status, message) => {
  const { code, stderr, requests } = await showBehind((response) =>
    response.writeHead(status, { 'retry-after': '0' }).end('<html>'),
  );
  expect([code, requests.length, stderr]).toEqual([2, 3, expect.stringContaining(message)]);
});

const answerOf = (count, more) =>
  JSON.stringify({
    _shards: { total: 1, successful: 1, skipped: 0, failed: 0 },
    hits: {
      total: { value: 9000 },
      hits: Array.from({ length: count }, (_, n) => ({
        _index: 'logs-a',
        _id: `${n}`,
        _source: JSON.parse(pino(n, 'a')),
      })),
    },
    ...more,
  });

it('searches the usual fields behind a proxy that is busy at first and passes only searches', async () => {
  let asked = 0;
  const { code, stdout, stderr } = await showBehind((response, { url }) => {
    if (asked++ === 0) response.writeHead(503, { 'retry-after': '0' }).end();
    else if (url.includes('/_search')) response.end(answerOf(1));
    else response.writeHead(403).end();
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('1 record')]);
  expect(stderr).toMatch(/did not list its fields; --thorough reads every document/);
});

it.each([
  ['is lost', (response) => response.writeHead(504).end(), 'a proxy gave up'],
  ['comes short', (response) => response.end(answerOf(0)), 'ended 8000 hits short'],
  ['timed out', (response) => response.end(answerOf(0, { timed_out: true })), 'timed out'],
])('does not pass over a page that %s, and releases the scroll', async (_, respond, message) => {
  const { code, stderr, requests } = await showBehind((response, { method, url }) => {
    if (method === 'POST' && url.endsWith('/_search/scroll')) respond(response);
    else response.end(answerOf(1000, { _scroll_id: 'open' }));
  });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  const scrolls = requests.filter(({ url }) => url.endsWith('/_search/scroll'));
  expect(scrolls.map(({ method }) => method)).toEqual(['POST', 'DELETE']);
});

it.each(['reader:hunter2', 'reader:12/hunter2', 'reader:hun#ter2', 'reader:a@hunter2'])(
  'refuses a URL with %s, and does not print it',
  async (credentials) => {
    const { code, stderr } = await run(['show', ID, `http://${credentials}@127.0.0.1:1/logs-*`]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('must not hold credentials')]);
    expect(stderr).not.toContain('ter2');
  },
);
