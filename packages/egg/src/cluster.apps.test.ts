import { idOf, startShop } from './fixtures/shop';

const ALL = ['rpc', 'dubboRpc', 'tracer'];
const NEW_ID = expect.stringMatching(/^[\da-f]{32}$/);

describe.each([
  { title: 'Egg 2 with egg-rpc-base, egg-dubbo-rpc and egg-tracer', egg: 2, plugins: ALL },
  { title: 'Egg 3 with egg-rpc-base, egg-dubbo-rpc and egg-tracer', egg: 3, plugins: ALL },
  { title: 'Egg 4 with egg-rpc-base, egg-dubbo-rpc and egg-tracer', egg: 4, plugins: ALL },
  {
    title: 'Egg 3 with egg-rpc-base alone, which speaks bolt, and the newer HTTP client',
    egg: 3,
    plugins: ['rpc'],
    config: { httpclient: { useHttpClientNext: true } },
  },
  { title: 'Egg 3 with no other plugin', egg: 3, plugins: [] },
  {
    title: 'Egg 4 with no other plugin, from @dubbo-trace/egg',
    egg: 4,
    plugins: [],
    variant: 'scoped',
  },
])('$title', (setUp) => {
  let shop;
  beforeAll(async () => (shop = await startShop(setUp)));
  afterAll(() => shop?.close());

  const send = (path, id, init = {}) =>
    fetch(shop.url + path, { ...init, headers: { 'x-trace-id': id, ...init.headers } });
  const post = (path, id, body, headers = {}) =>
    send(path, id, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  const curl = async (id, body) => (await post('/curl', id, body, { tenant: 'acme' })).json();
  const ids = async (...args) => (await shop.lines(...args)).map(idOf);

  test('it starts without a warning, and lines outside a trace have no prefix', async () => {
    expect(shop.output()).not.toMatch(/TraceWarning|eggPlugin|pluginName/);
    expect(await shop.lines('starting', undefined, 2)).toEqual(
      Array(2).fill(expect.stringMatching(/INFO \d+ starting$/)),
    );
  });

  test("each of 40 concurrent requests has its id on its lines, in both of the cluster's workers", async () => {
    const orders = Array.from({ length: 40 }, (_, n) => `a${n}z`);
    const responses = await Promise.all(orders.map((n) => send(`/show?order=${n}`, `id-${n}`)));
    const pids = new Set();
    for (const [index, order] of orders.entries()) {
      expect(responses[index].headers.get('x-trace-id')).toBe(`id-${order}`);
      for (const text of ['received', 'ctx.logger shows', 'app.logger shows']) {
        const [line] = await shop.lines(`${text} ${order}`);
        expect(line).toContain(`[-/127.0.0.1/id-${order}/`);
        expect(await ids(`${text} ${order}`, 'console')).toEqual([`id-${order}`]);
        pids.add(line.split(' ')[3]);
      }
    }
    expect(pids.size).toBe(2);
  });

  test('a request with no id gets one, which ctx.tracer shows too', async () => {
    const response = await fetch(`${shop.url}/show?order=new`);
    const id = response.headers.get('x-trace-id');
    expect(id).toEqual(NEW_ID);
    expect(await response.json()).toEqual(
      setUp.plugins.includes('tracer')
        ? { tracer: 'Tracer', id, alias: id }
        : { tracer: 'Object', id },
    );
    expect(await ids('shows new', undefined, 2)).toEqual([id, id]);
  });

  test('JSON lines have the id and the MDC as fields', async () => {
    await send('/show?order=json', 'id-json');
    const lines = await shop.lines('shows json', 'shop-web.json.log', 2);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(
      Array(2).fill({ traceId: 'id-json', order: 'json', level: 'INFO' }),
    );
  });

  test("a controller's error has the id, on its line and on its response", async () => {
    const response = await send('/fail?order=7', 'id-fail');
    expect([response.status, response.headers.get('x-trace-id')]).toEqual([500, 'id-fail']);
    expect(await ids('Error: cannot show 7', 'common-error.log')).toEqual(['id-fail']);
  });

  test("the body parser's error has the id", async () => {
    const response = await post('/show', 'id-body', '{"order":');
    expect([response.status, response.headers.get('x-trace-id')]).toEqual([400, 'id-body']);
    expect(await ids('nodejs.SyntaxError')).toEqual(['id-body']);
  });

  test('background work stays in the trace that started it, and so does its failure', async () => {
    await send('/later?order=7', 'id-later');
    expect(await ids('runInBackground mails 7', undefined, 2)).toEqual(['id-later', 'id-later']);
    expect(await ids('Error: cannot mail 7', 'common-error.log')).toEqual(['id-later']);
  });

  test("background tasks keep the name of the app's line that started them", async () => {
    await send('/later?order=8', 'id-named');
    const lines = await shop.lines('/id-named/', 'egg-web.log', 3);
    expect(lines).toEqual(Array(3).fill(expect.stringMatching(/task:\S*orders\.js:\d+/)));
  });

  test("each run of a schedule has a new id, which is on Egg's line about its failure", async () => {
    const runs = await shop.lines('ctx.logger audits', undefined, 2);
    expect(runs.map(idOf)).toEqual([NEW_ID, NEW_ID]);
    expect(idOf(runs[0])).not.toBe(idOf(runs[1]));
    for (const run of runs) {
      const pid = run.split(' ')[3];
      expect(await ids(`app.logger audits in ${pid}.`)).toEqual([idOf(run)]);
      expect(await ids(`the books of ${pid} `, 'common-error.log')).toEqual([idOf(run)]);
    }
  });

  test('ctx.logger follows a trace that is begun inside the request', async () => {
    await send('/batch', 'id-batch');
    expect(await ids('imports item 1')).toEqual(['item-1']);
    expect(await ids('imported the batch')).toEqual(['id-batch']);
  });

  test('what is done through a ctx has its id, even when another request runs it', async () => {
    // Of any three requests, two meet in one worker. The odd one ends with the cluster.
    const answers = ['s1', 's2', 's3'].map(async (order) => {
      const response = await send(`/shared?order=${order}&url=${shop.url}/headers`, `id-${order}`);
      return [order, (await response.json())['x-trace-id']];
    });
    const first = await Promise.any(answers);
    const others = answers.map(async (it) => ((await it) === first ? Promise.reject() : it));
    for (const [order, sent] of [first, await Promise.any(others)]) {
      expect(sent).toBe(`id-${order}`);
      expect(await shop.lines(`called back for ${order}`, undefined, 3)).toEqual(
        Array(3).fill(expect.stringMatching(`/id-${order}/\\S+ GET /shared\\?order=${order}&`)),
      );
      const [line] = await shop.lines(`follows up ${order}`);
      expect(line).toMatch(RegExp(`/id-${order}/\\S+ GET /shared\\?order=${order}&`));
      if (!setUp.plugins.includes('rpc')) continue;
      expect(await ids(`ctx.logger reserves ${order}`)).toEqual([`id-${order}`]);
    }
  });

  test.each(['ctx', 'app'])('%s.curl sends the context to a listed host', async (through) => {
    const url = `${shop.url}/headers?order=${through}`;
    expect(await curl('id-curl', { url, through })).toMatchObject({
      'x-trace-id': 'id-curl',
      tenant: 'acme',
    });
    expect(await ids(`answers ${through}`)).toEqual(['id-curl']);
  });

  test('curl sends nothing of ours to any other host, and nothing else differs', async () => {
    const url = `${shop.url}/headers`;
    const unlisted = await curl('id-curl', { url: url.replace('127.0.0.1', 'localhost') });
    expect(JSON.stringify(unlisted)).not.toMatch(/id-curl|acme/);
    expect(await curl('id-curl', { url })).toEqual({
      ...unlisted,
      host: new URL(url).host,
      'x-trace-id': 'id-curl',
      tenant: 'acme',
    });
  });

  test("curl sends the caller's own headers as they are, and does not write into them", async () => {
    const headers = { 'X-Trace-Id': 'mine', 'X-Count': 2 };
    const sent = await curl('id-curl', { url: `${shop.url}/headers`, headers });
    expect(sent).toMatchObject({ 'x-trace-id': 'mine', 'x-count': '2', tenant: 'acme' });
    expect(sent).not.toHaveProperty('x-app');
  });

  if (!setUp.plugins.includes('rpc')) return;

  test("ctx.proxy carries the id and params to app/rpc, whose lines have Egg's RPC prefix", async () => {
    const orders = Array.from({ length: 20 }, (_, n) => `r${n}z`);
    await Promise.all(
      orders.map(async (order) => {
        const init = { headers: { tenant: `of-${order}` } };
        const response = await send(`/stock?order=${order}`, `id-${order}`, init);
        expect(await response.json()).toEqual({ tenant: `of-${order}` });
        const prefix = RegExp(`/id-${order}/\\S+ms RPC /rpc/com.example.Stock:1.0.0/reserve] `);
        expect(await shop.lines(`reserves ${order}`, undefined, 2)).toEqual(
          Array(2).fill(expect.stringMatching(prefix)),
        );
      }),
    );
  });

  test("a service's error has the id on both sides", async () => {
    expect((await send('/stock?order=sold-out', 'id-sold-out')).status).toBe(500);
    expect(await shop.lines('/id-sold-out/', 'common-error.log', 2)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/ RPC \/rpc\/.*none left/),
        expect.stringMatching(/ GET \/stock.*none left/),
      ]),
    );
  });
});
