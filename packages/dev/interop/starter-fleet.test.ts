import { randomBytes } from 'node:crypto';
import { GENERATED_ID } from '@dubbo-trace/testing';
import { forSuite } from './support/for-suite';
import { startShop, type Shop, type ShopSetup } from './support/shop';
import { answerOf, featuresOf } from './support/shop-features';
import { entriesAbout, recordsOf, treeOf } from './support/shop-logs';

/** More than any of the shop's pools has threads. */
const AT_ONCE = 6;

const newId = () => randomBytes(16).toString('hex');
const newToken = () => `@${randomBytes(6).toString('hex')}`;

async function request(shop: Shop, path: string) {
  const [traceId, token] = [newId(), newToken()];
  const response = await shop.get(`/${path}/${token}`, { 'x-trace-id': traceId });
  const echo = response.headers.get('x-trace-id');
  return { traceId, token, echo, answer: await answerOf(response, token) };
}

const atLeast = <T>(shop: Shop, count: number, list: () => T[]) =>
  shop.until(() => (list().length >= count ? list() : undefined));

/** One for the root and for each task, and two for each call. */
function recordsIn(tree: string) {
  const [, ...calls] = tree.match(/\w+/g);
  return 1 + 2 * calls.length - calls.filter((name) => name === 'task').length;
}

describe.each<ShopSetup>([
  { build: 'shop-3-3.3', logger: 'logback', container: 'tomcat', pools: 'agent' },
  { build: 'shop-3-3.2', logger: 'log4j2', container: 'jetty', pools: 'wrap' },
  { build: 'shop-2-3.3', logger: 'log4j2', container: 'jetty', pools: 'agent' },
  { build: 'shop-2-2.7', logger: 'reload4j', container: 'tomcat', pools: 'agent' },
])('$build with $logger on $container, and pools by $pools', (setup) => {
  const shop = forSuite(() => startShop(setup));
  const isOutsideTheEdge = ({ text }) => /^.*(HttpChannel|ServletChannel)/.test(text);

  test.each(featuresOf(setup))(
    '$path gives every line its id, and the tree $tree',
    async ({ path, answer, entries, tree }) => {
      const requests = await Promise.all(
        Array.from({ length: AT_ONCE }, () => request(shop, path)),
      );
      for (const { traceId, token, ...response } of requests) {
        expect(response).toEqual({ answer, echo: traceId });
        await atLeast(shop, recordsIn(tree), () => recordsOf(shop, traceId));
        const logged = await atLeast(shop, entries, () =>
          entriesAbout(shop, token).filter((entry) => !isOutsideTheEdge(entry)),
        );
        expect(logged.filter((entry) => entry.traceId !== traceId)).toEqual([]);
        expect(recordsOf(shop, traceId).filter((record) => record.newId)).toEqual([]);
      }
      expect(await treeOf(shop, requests.at(-1).traceId)).toBe(tree);
    },
  );

  test("each run of a job is a trace of its own, with Spring's line about its failure", async () => {
    const requests = [await request(shop, 'scheduled'), await request(shop, 'scheduled')];
    const ids = new Set(requests.map(({ traceId }) => traceId));
    for (const { token } of requests) {
      const logged = await atLeast(shop, 3, () => entriesAbout(shop, token.replace('@', '@job-')));
      const { traceId } = logged[0];
      expect(traceId).toMatch(GENERATED_ID);
      expect(logged.map((entry) => entry.traceId)).toEqual([traceId, traceId, traceId]);
      ids.add(traceId);
      expect((await atLeast(shop, 3, () => recordsOf(shop, traceId)))[1]).toMatchObject({
        kind: 'task',
        name: 'com.example.shop.Sweeper.sweep',
        error: expect.stringContaining('gave up'),
        newId: true,
      });
      expect(await treeOf(shop, traceId)).toBe('task!(price)');
    }
    expect(ids.size).toBe(4);
  });

  if (!setup.build.endsWith('2.7')) {
    test("Dubbo's warning about a slow call has the id", async () => {
      const { traceId } = await request(shop, 'timeout');
      // Both sides list the call's attachments.
      const warnings = await atLeast(shop, 2, () => entriesAbout(shop, `traceId=${traceId};`));
      expect(warnings).toMatchObject([
        { service: 'web', traceId },
        { service: 'stock', traceId },
      ]);
    });
  }

  test('a host that is not listed gets no id, and a header that the caller set wins', async () => {
    expect((await request(shop, 'unlisted')).answer).toBe('200 none');
    expect((await request(shop, 'ownHeader')).answer).toBe('200 chosen');
  });

  test("HTTP records are Node's, and hold no query", async () => {
    const traceId = newId();
    await shop.get('/httpError/@7;jsessionid=SECRET?key=SECRET', { 'x-trace-id': traceId });
    const common = {
      version: 1,
      traceId,
      peer: expect.stringMatching(/^127\.0\.0\.1:\d+$/),
      start: expect.any(String),
      durationMs: expect.any(Number),
    };
    const down = { ...common, name: 'GET /down/@7', status: 503, error: 'HTTP 503', place: '0.1' };
    expect(await atLeast(shop, 3, () => recordsOf(shop, traceId))).toEqual([
      { ...down, kind: 'http-client' },
      {
        ...common,
        kind: 'http-server',
        name: 'GET /httpError/@7',
        status: 500,
        error: expect.stringContaining('ServiceUnavailable: 503'),
        place: '0',
      },
      { ...down, kind: 'http-server' },
    ]);
    const records = shop.logs().web.filter((line) => line.includes('traceCall'));
    expect(records.filter((line) => line.includes('SECRET'))).toEqual([]);
  });

  test('a 404 has the id too, and its record is no failure', async () => {
    const { status, headers } = await shop.get('/nowhere');
    const [record] = await atLeast(shop, 1, () => recordsOf(shop, headers.get('x-trace-id')));
    expect([status, record.status, record.error, record.newId]).toEqual([
      404,
      404,
      undefined,
      true,
    ]);
  });

  if (setup.container === 'tomcat') {
    test('a response that its client did not get to the end is recorded as a failure', async () => {
      const traceId = newId();
      await (await shop.get('/endless', { 'x-trace-id': traceId })).body.cancel();
      expect(await atLeast(shop, 1, () => recordsOf(shop, traceId))).toMatchObject([
        { status: 200, error: expect.stringContaining('Exception') },
      ]);
    });
  }

  test('a response that fails in a second dispatch is recorded once, as the client saw it', async () => {
    const { traceId, answer, echo } = await request(shop, 'later/exception');
    expect([answer, echo]).toEqual(['500 java.lang.IllegalStateException', traceId]);
    const edges = () => recordsOf(shop, traceId).filter(({ kind }) => kind === 'http-server');
    expect(await atLeast(shop, 1, edges)).toMatchObject([{ status: 500, place: '0' }]);
  });
});

describe('with nothing of ours', () => {
  const setup = {
    build: 'shop-3-3.3',
    untraced: ['web', 'stock', 'price'],
    pools: 'neither',
  } as const;
  const shop = forSuite(() => startShop(setup));

  test.each(featuresOf(setup))('$path gives the same answer', async ({ path, answer }) => {
    expect(await request(shop, path)).toMatchObject({ answer, echo: null });
  });
});

describe('with each part of the starter turned off', () => {
  const parts = ['http-server', 'http-client', 'async', 'scheduled', 'ttl', 'log-pattern'];
  const web = Object.fromEntries(parts.map((part) => [`dubbo.trace.${part}.enabled`, 'false']));
  const setup = { build: 'shop-2-2.7', untraced: ['stock', 'price'], web } as const;
  const shop = forSuite(() => startShop(setup));

  test.each(featuresOf(setup))('$path gives the same answer', async ({ path, answer }) => {
    expect(await request(shop, path)).toMatchObject({ answer, echo: null });
  });

  test('only the Dubbo filters have left a mark', async () => {
    const { token } = await request(shop, 'scheduled');
    await atLeast(shop, 3, () => entriesAbout(shop, token.replace('@', '@job-')));
    const log = shop.logs().web.join('\n');
    const kinds = [...log.matchAll(/"kind":"([\w-]+)"/g)].map(([, kind]) => kind);
    expect(new Set(kinds)).toEqual(new Set(['consumer', 'provider']));
    expect(log).not.toContain('[traceId=');
  });
});
