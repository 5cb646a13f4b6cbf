import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { RpcContext } from '@dubbo-trace/core';
import { closeAfterTest } from '@dubbo-trace/testing/close-after-test';
import { apacheDubboService } from '@dubbo-trace/testing/hosts/apache-dubbo-service';
import { GROUP, SERVICE, VERSION } from '@dubbo-trace/testing/hosts/host';
import { idOf, startShop } from './fixtures/shop';

const COMMAND = resolve(__dirname, '../../../dist/cli.js');

describe.each([2, 3, 4])('Egg %d with onCall, and its own tracer, header and loggers', (egg) => {
  let shop;
  beforeAll(async () => {
    shop = await startShop({ egg, plugins: ['rpc', 'dubboRpc'], variant: 'customised' });
  });
  afterAll(() => shop?.close());

  const send = (path, id) => fetch(shop.url + path, { headers: { 'x-shop-id': id } });
  const ids = async (...args) => (await shop.lines(...args)).map(idOf);

  test('a request, its call and the service are recorded, and the command finds their tree', async () => {
    await send('/stock?order=7', 'id-tree');
    expect(await shop.records('"traceId":"id-tree"', 3)).toMatchObject([
      { place: '0', kind: 'http-server', name: 'GET /stock', status: 200 },
      { place: '0.1', kind: 'consumer', name: 'com.example.Stock/reserve' },
      { place: '0.1', kind: 'provider', name: 'com.example.Stock/reserve' },
    ]);
    const args = [COMMAND, 'show', 'id-tree', `${shop.logs}/shop-web.log`, '--json'];
    const story = JSON.parse(execFileSync(process.execPath, args, { stdio: 'pipe' }));
    expect(story.records).toHaveLength(6);
    expect(story.calls.map(({ place }) => place)).toEqual(['0', '0.1']);
  });

  test('a request that urllib tries again is recorded once, without its query', async () => {
    expect(await (await send('/retry', 'id-retry')).json()).toEqual({ status: 503 });
    await shop.lines('"traceId":"id-retry","kind":"http-server","name":"GET /retry"');
    expect(await shop.records('"traceId":"id-retry","kind":"http-client"', 1)).toMatchObject([
      { place: '0.1', name: 'GET /busy', status: 503, error: 'HTTP 503' },
    ]);
    expect(
      await shop.records('"traceId":"id-retry","kind":"http-server","name":"GET /busy"', 2),
    ).toMatchObject(Array(2).fill({ place: '0.1' }));
  });

  test("options that an earlier request's ctx.curl has used do not lend its id", async () => {
    // Of any three requests, two meet in one worker.
    for (const id of ['id-first', 'id-second', 'id-third']) {
      expect(await (await send('/reuse', id)).json()).toEqual([id, id]);
    }
  });

  test('a run of a schedule is recorded as a task, with its failure', async () => {
    const calls = await shop.records('"kind":"task","name":"app/schedule/', 2);
    expect(calls).toMatchObject(
      Array(2).fill({
        place: '0',
        name: 'app/schedule/audit.js',
        error: expect.stringMatching(/do not balance/),
      }),
    );
    const runs = await ids('ctx.logger audits', undefined, 2);
    expect(calls.map(({ traceId }) => traceId).sort()).toEqual(runs.sort());
  });

  test("a tracer that all contexts share shows each request's own id", async () => {
    const orders = Array.from({ length: 20 }, (_, n) => `c${n}z`);
    await Promise.all(orders.map((order) => send(`/show?order=${order}`, `id-${order}`)));
    for (const order of orders) {
      expect(await ids(`shows ${order}`, undefined, 2)).toEqual([`id-${order}`, `id-${order}`]);
    }
  });

  test("the tracer's other members, a logger's own prefix and a raw line are left as they are", async () => {
    const response = await send('/audit', 'id-audit');
    expect(await response.json()).toEqual({ traceId: 'id-audit', region: 'east' });
    // Egg 2 has no paddingMessageFormatter.
    const prefix =
      egg === 2 ? /\/id-audit\/\S+ GET \/audit] audited$/ : / <id-audit \/audit> audited$/;
    expect((await shop.lines('audited', 'audit.log'))[0]).toMatch(prefix);
    expect(await shop.lines('a raw line')).toEqual(['a raw line']);
  });

  test('app.logger has the id in a trace that has no ctx', async () => {
    const [line] = await shop.lines('got a message');
    expect(line).toMatch(/ \[-\/-\/id-message\/0ms - -] got a message$/);
  });

  test('an anonymous context that is run outside a trace begins one of its own', async () => {
    const lines = await shop.lines('] job ', undefined, 4);
    expect(lines.map(idOf)).toEqual(lines.map((line) => line.split(' ').at(-1)));
    expect(new Set(lines.map(idOf)).size).toBe(4);
  });

  test("a context that outlives its trace lends no id, and bind() brings the trace's", async () => {
    await send('/stale', 'id-stale');
    expect((await shop.lines('on a shared'))[0]).toMatch(/INFO \d+ on a shared connection$/);
    expect(await ids('bound, and run elsewhere')).toEqual(['id-stale']);
  });
});

test('an app may assign ctx.tracer, with a warning, and its ContextLogger and options', async () => {
  const shop = closeAfterTest(await startShop({ egg: 3, plugins: [], variant: 'assigning' }));
  expect((await fetch(shop.url)).headers.get('x-trace-id')).toBe('made-by-the-app');
  expect((await shop.lines('under its own tracer')).map(idOf)).toEqual(['assigned']);
  expect((await shop.lines('its own ContextLogger')).map(idOf)).toEqual(['made-by-the-app']);
  const [warning] = await shop.lines('DUBBO_TRACE_HOST_LIMIT', 'console');
  expect(warning).toMatch(/assigns ctx.tracer.*set header or generateId/);
});

test("Egg 2 traces the app's dubbo-js clients, and leaves one that the app has traced", async () => {
  const handler = async () =>
    ['traceId', 'ownKey'].map((key) => RpcContext.getServerAttachment().getAttachment(key)).join();
  const { port } = closeAfterTest(await apacheDubboService.start({ handler, installs: [{}] }));
  const echo = { provider: `127.0.0.1:${port}`, service: SERVICE, version: VERSION, group: GROUP };
  const setUp = { egg: 2, plugins: [], variant: 'dubbo-js', config: { echo } };
  const shop = closeAfterTest(await startShop(setUp));
  const sentBy = async (client) =>
    (await fetch(`${shop.url}/${client}`, { headers: { 'x-trace-id': `id-${client}` } })).text();
  expect(await Promise.all(['dubbo', 'direct', 'byHand'].map(sentBy))).toEqual([
    'id-dubbo,',
    'id-direct,',
    ',id-byHand',
  ]);
  expect((await shop.lines(`invoked ${SERVICE}`, 'egg-web.log')).map(idOf)).toEqual(['id-dubbo']);
  expect(shop.output()).not.toContain('TraceWarning');
});

test('an Egg 4 app of ES modules imports the plugin', async () => {
  const shop = closeAfterTest(await startShop({ egg: 4, plugins: [], variant: 'esm' }));
  await fetch(shop.url, { headers: { 'x-trace-id': 'id-esm' } });
  expect((await shop.lines('served by a module')).map(idOf)).toEqual(['id-esm']);
});

test('a wrong option stops the start, and is named', async () => {
  const starting = startShop({ egg: 4, plugins: [], config: { dubboTrace: { echo: 'yes' } } });
  await expect(starting.then(closeAfterTest)).rejects.toThrow('"echo" must be true or false');
});
