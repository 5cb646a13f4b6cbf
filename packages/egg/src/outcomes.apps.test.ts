import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { listen } from '@dubbo-trace/testing/listen';
import { idOf, startShop } from './fixtures/shop';

const ANSWERS = {
  ok: (res) => res.end('{}'),
  missing: (res) => res.writeHead(404).end('{}'),
  busy: (res) => res.writeHead(503).end('{}'),
  moved: (res) => res.writeHead(302, { location: '/ok' }).end(),
  reset: (res) => res.destroy(),
  cut: (res) => res.writeHead(200, { 'content-length': 9 }).write('{', () => res.destroy()),
  html: (res) => res.end('<p>s3cret</p>'),
  silent() {},
};

describe.each([2, 3, 4])('the outcomes of Egg %d, with every option on', (egg) => {
  let shop, peer;
  beforeAll(async () => {
    peer = await listen(createServer((req, res) => ANSWERS[/\w+/.exec(req.url)[0]](res)));
    shop = await startShop({ egg, plugins: [], variant: 'outcomes' });
  });
  afterAll(() => Promise.all([shop?.close(), peer?.close()]));

  const send = (path, id, body) =>
    fetch(shop.url + path, {
      headers: { 'x-trace-id': id, 'content-type': 'application/json' },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
  const ids = async (...args) => (await shop.lines(...args)).map(idOf);

  const CURLS = [
    ['ok', {}, 200],
    ['missing', {}, 404],
    ['busy', {}, 503],
    ['moved', { followRedirect: true }, 200],
    ['ok', { streaming: true, dataType: undefined }, 200],
    ['reset', {}],
    ['cut', {}],
    ['html', {}],
    ['silent', { timeout: 1 }],
  ].map(([path, options, status]) => ({ path, options, status }));
  if (egg === 2)
    CURLS.push({ path: 'ok', status: 200, form: 'callback' }, { path: 'reset', form: 'callback' });

  test.each(CURLS.map((curl, n) => ({ ...curl, id: `id-curl-${n}z` })))(
    'curl of /$path ($id) ends as it does untraced, with one true record and no secret',
    async ({ path, options, status, form, id }) => {
      const url = `http://lilei:s3cret@127.0.0.1:${peer.port}/${path}?token=s3cret`;
      const all = { dataType: 'json', data: { card: 's3cret' }, note: id, ...options };
      const curl = async (url, id) =>
        (await send('/curl', id, { url, options: { ...all, note: id }, form })).json();
      const seen = await curl(url, id);
      const unlisted = await curl(url.replace('127.0.0.1', 'localhost'), 'id-unlisted');
      expect([seen.status, unlisted.status]).toEqual([status, status]);
      // Which of its timers fires first is up to the machine.
      if (path !== 'silent') expect(seen.name).toBe(unlisted.name);

      await shop.lines(`"traceId":"${id}","kind":"http-server"`);
      const records = await shop.records(`"traceId":"${id}","kind":"http-client"`);
      expect(records.map((r) => [r.name, r.status, 'error' in r])).toEqual([
        [`GET /${path}`, status, !(status < 500)],
      ]);
      expect(JSON.stringify(records)).not.toContain('s3cret');
      expect(new Set(await ids(`curled ${id}.`))).toEqual(new Set([id]));
      expect(await ids(`responded to ${id}`)).toEqual([id]);
    },
  );

  test('background work has one record, under its request, once it has ended', async () => {
    await send('/background', 'id-later');
    const failed = { error: 'no paper' };
    const records = await shop.records('"traceId":"id-later","kind":"task"', 3);
    expect(records).toMatchObject([
      { place: '0.1', name: 'mail' },
      { place: '0.2', name: 'fail', ...failed },
      { place: '0.3', name: expect.stringMatching(/app\/router\.js:\d+/), ...failed },
    ]);
    expect(Object.keys(records[0])).not.toContain('error');
    const story = (await shop.lines('/id-later/')).filter((line) =>
      /worked|"name":"mail"/.test(line),
    );
    expect(story[0]).toMatch(/worked$/);
    const eggs = await shop.lines('/id-later/', 'egg-web.log', 3);
    expect(
      eggs
        .map((line) => /task:(\w+ \w+)? ?/.exec(line)[1])
        .filter(Boolean)
        .sort(),
    ).toEqual(['fail fail', 'mail success']);
  });

  if (egg < 4) {
    test('background work may be a generator function', async () => {
      await send('/generator', 'id-old');
      await shop.records('"traceId":"id-old","kind":"task","name":"old"');
      const story = (await shop.lines('/id-old/')).filter((line) => /worked|"task"/.test(line));
      expect(story).toEqual([expect.stringMatching(/worked$/), expect.not.stringMatching(/error/)]);
    });
  }

  test('background work and a schedule that are started outside a trace each begin one', async () => {
    await send('/outside', 'id-outside');
    const [traceId] = await ids('swept');
    expect(await shop.records('"name":"sweep"')).toMatchObject([
      { traceId, place: '0', newId: true },
    ]);
    const audits = await ids('app.logger audits', undefined, egg < 4 ? 3 : 2);
    const all = [traceId, ...audits, 'id-outside', undefined];
    expect([...new Set(all)]).toEqual(all);
  });

  test('a schedule that succeeds has one record, after its work', async () => {
    const [record, ...more] = await shop.records('"name":"app/schedule/tidy.js"');
    expect([record.error, more]).toEqual([undefined, []]);
    const log = readFileSync(`${shop.logs}/shop-web.log`, 'utf8');
    expect(log).toMatch(
      RegExp(`/${record.traceId}/.* tidied$[^]*"traceId":"${record.traceId}"`, 'm'),
    );
  });

  // Egg 4 has runSchedule in unit tests only.
  if (egg < 4) {
    test('a schedule that is run by hand has one record, in the current trace or a new one', async () => {
      const warmed = await shop.records('"name":"warm"', 2);
      expect(warmed).toMatchObject(Array(2).fill({ place: '0', newId: true }));
      const traceIds = warmed.map(({ traceId }) => traceId).sort();
      expect((await ids('warmed', undefined, 2)).sort()).toEqual(traceIds);

      const error = await (await send('/audit', 'id-audit')).text();
      const records = await shop.records('"traceId":"id-audit","kind":"task"');
      expect(records).toMatchObject([{ name: 'audit', place: '0.1', error }]);
    });
  }

  test('a logger that is added later has the id', async () => {
    await send('/late', 'id-late');
    expect(await ids('came late', 'late.log')).toEqual(['id-late']);
  });

  test('an app.dubbo that cannot be traced is a warning with the remedy', async () => {
    const [warning] = await shop.lines('DUBBO_TRACE_HOST_LIMIT', 'console');
    expect(warning).toMatch(/app\.dubbo.*traceConsumer\(\)/);
  });
});
