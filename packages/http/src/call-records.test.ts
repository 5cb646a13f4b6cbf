import { once } from 'node:events';
import { createServer } from 'node:http';
import * as http2 from 'node:http2';
import { connect } from 'node:net';
import { withTrace } from '@dubbo-trace/core';
import { closeAfterTest, gate, httpGet, listen, LOOPBACK, recordLog } from '@dubbo-trace/testing';
import express from 'express';
import fastify from 'fastify4';
import nodeFetch from 'node-fetch';
import { traceFastify, traceFetch, traceHandler, traceHeaders, traceMiddleware } from '.';

const CUT_OFF = expect.stringContaining('closed before the response was complete');
let onCall;
let recorder;

beforeEach(() => {
  const recorded = recordLog();
  ({ recorder } = recorded);
  onCall = (call) => recorded.log.info(call);
});

async function records(count) {
  await recorder.line(() => recorder.lines.length >= count);
  for (const { traceId, traceCall } of recorder.lines) expect(traceId).toBe(traceCall.traceId);
  return recorder.lines.map(({ traceCall }) => traceCall);
}

async function serve(handle, options = { onCall }, create = createServer) {
  const trace = traceMiddleware(options);
  const server = create((req, res) => trace(req, res, () => handle(req, res)));
  const { port } = closeAfterTest(await listen(server));
  return { server, port, url: `http://${LOOPBACK}:${port}` };
}

describe('a served request', () => {
  test('is named by its whole path under a mount', async () => {
    const app = express().use('/shop', traceMiddleware({ onCall }), (_req, res) => res.end());
    await httpGet(closeAfterTest(await listen(createServer(app))).port, '/shop/7?a=1');
    expect(await records(1)).toMatchObject([{ name: 'GET /shop/7' }]);
  });

  test('fails if its client leaves while the end of the response is being sent', async () => {
    const { port } = await serve((_req, res) => res.end(Buffer.alloc(32 << 20)));
    const socket = connect(port, LOOPBACK);
    socket.write('GET / HTTP/1.1\r\nhost: x\r\n\r\n');
    await once(socket, 'data');
    socket.resetAndDestroy();
    expect(await records(1)).toMatchObject([{ status: 200, error: CUT_OFF }]);
  });

  test('fails if its client leaves while it waits in a pipeline', async () => {
    const arrived = gate();
    const { port } = await serve(({ url }) => url === '/c' && arrived.open());
    const socket = connect(port, LOOPBACK);
    socket.write([...'abc'].map((id) => `GET /${id} HTTP/1.1\r\nhost: x\r\n\r\n`).join(''));
    await arrived.opened;
    socket.destroy();
    const expected = [...'abc'].map((id) => ({ name: `GET /${id}`, error: CUT_OFF }));
    expect(await records(3)).toMatchObject(expected);
  });

  test('on HTTP/2 succeeds when answered, and fails when cancelled', async () => {
    const handle = (req, res) => (req.url === '/' ? res.end() : res.write('part'));
    const client = http2.connect((await serve(handle, { onCall }, http2.createServer)).url);
    closeAfterTest({ close: () => client.destroy() });
    await once(client.request().resume(), 'end');
    const cancelled = client.request({ ':path': '/slow' });
    await once(cancelled, 'data');
    cancelled.close(http2.constants.NGHTTP2_CANCEL);
    expect((await records(2)).map(({ status, error }) => [status, error])).toEqual([
      [200, undefined],
      [200, CUT_OFF],
    ]);
  });

  test('that is upgraded ends with its socket', async () => {
    const { server, port } = await serve(() => undefined);
    const trace = traceMiddleware({ onCall });
    server.on('upgrade', (req, socket) => trace(req, socket, () => socket.destroy()));
    const upgrade = { connection: 'upgrade', upgrade: 'x' };
    await expect(httpGet(port, '/chat', upgrade)).rejects.toThrow('socket hang up');
    expect(await records(1)).toMatchObject([{ name: 'GET /chat' }]);
  });

  test("from Fastify's inject() has a record too", async () => {
    const app = fastify().register(traceFastify({ onCall }));
    await app.get('/', async () => 'ok').inject('/');
    expect((await records(1)).map(({ status, error }) => [status, error])).toEqual([
      [200, undefined],
    ]);
  });

  test('whose handler throws or rejects has that error', async () => {
    const request = () => new Request('http://x/a?b', { method: 'PUT' });
    const fail = () => JSON.parse('{');
    expect(() => traceHandler(fail, { onCall })(request())).toThrow('JSON');
    await expect(traceHandler(async () => fail(), { onCall })(request())).rejects.toThrow('JSON');
    const expected = { name: 'PUT /a', error: expect.stringContaining('JSON') };
    expect(await records(2)).toMatchObject([expected, expected]);
  });

  test.each([
    ['NEXT_REDIRECT;replace;/in;a=503;308;', 308, undefined],
    ['NEXT_HTTP_ERROR_FALLBACK;403', 403, undefined],
    ['NEXT_NOT_FOUND', 404, undefined],
    ['2338785109', undefined, 'thrown'],
  ])("whose handler throws Next.js's digest %s has the status %s", async (digest, ...outcome) => {
    const thrown = Object.assign(new Error('thrown'), { digest });
    const route = traceHandler(() => Promise.reject(thrown), { onCall });
    await expect(route(new Request('http://x/'))).rejects.toBe(thrown);
    expect((await records(1)).map(({ status, error }) => [status, error])).toEqual([outcome]);
  });
});

describe('a request of traceFetch', () => {
  test("shares its place with its callee's record, and takes onCall from the edge", async () => {
    const stock = await serve((req, res) => res.writeHead(req.method === 'PUT' ? 503 : 200).end());
    const send = traceFetch();
    const shop = await serve(async (_req, res) => {
      await send(new URL(`${stock.url}/7?password=1`));
      await send(new Request(`${stock.url}/8`, { method: 'PUT' }));
      res.end();
    });
    await httpGet(shop.port, '/', { 'x-trace-id': 'a' });
    const all = await records(5);
    expect(
      all.map(({ traceId, kind, name, place }) => [traceId, place, kind, name]).sort(),
    ).toEqual([
      ['a', '0', 'http-server', 'GET /'],
      ['a', '0.1', 'http-client', 'GET /7'],
      ['a', '0.1', 'http-server', 'GET /7'],
      ['a', '0.2', 'http-client', 'PUT /8'],
      ['a', '0.2', 'http-server', 'PUT /8'],
    ]);
    expect(all.filter(({ kind }) => kind === 'http-client')).toMatchObject([
      { peer: `${LOOPBACK}:${stock.port}`, status: 200 },
      { status: 503, error: 'HTTP 503' },
    ]);
  });

  test('that is aborted or cut off has the error, which its caller still gets', async () => {
    const controller = new AbortController();
    const handle = (req, res) => (req.url === '/cut' ? res.destroy() : controller.abort());
    const { url } = await serve(handle, {});
    const send = traceFetch(fetch, { onCall });
    await expect(send(url, { signal: controller.signal })).rejects.toThrow('aborted');
    await expect(send(`${url}/cut`, { method: 'post' })).rejects.toThrow('fetch failed');
    expect(await records(2)).toMatchObject([
      { name: 'GET /', error: expect.stringContaining('aborted') },
      { name: 'POST /cut', error: expect.stringMatching(/fetch failed: \w/) },
    ]);
  });

  test.each([
    ["Node's fetch", fetch],
    ['node-fetch', nodeFetch],
  ])('has none of the secrets that an error of %s repeats', async (_, client) => {
    const { port } = await serve((req) => req.socket.destroy(), {});
    const send = traceFetch(client, { onCall });
    const failures = await Promise.allSettled([
      send(`http://me:SECRET@${LOOPBACK}:${port}/pay?token=SECRET`),
      send(`http://me:SECRET@${LOOPBACK}:99999/pay?token=SECRET`),
      send(`http://me:SECRET\n@${LOOPBACK}:${port}/pay?auth=Bearer SECRET`),
      send(`http://${LOOPBACK}:${port}/pay`, { headers: { authorization: 'SECRET\nSECRET' } }),
    ]);
    expect(failures.map(({ reason }) => String(reason)).join()).toContain('SECRET');
    const written = await records(4);
    expect(written).toMatchObject(Array(4).fill({ error: expect.any(String) }));
    expect(JSON.stringify(written)).not.toContain('SECRET');
  });

  test('takes the status from a client that rejects with the response, and none from a body', async () => {
    const refuse = () =>
      Promise.reject(Object.assign(new Error('no'), { response: { status: 404 } }));
    await expect(traceFetch(refuse, { onCall })('/')).rejects.toThrow('no');
    await traceFetch(async () => ({ status: 'paid' }), { onCall })('/');
    expect((await records(2)).map(({ status, error }) => [status, error])).toEqual([
      [404, undefined],
      [undefined, undefined],
    ]);
  });

  test('keeps what its client put on the promise', async () => {
    const send = () => Object.assign(Promise.resolve(new Response()), { json: 'shortcut' });
    expect(traceFetch(send, { onCall })('/relative')).toHaveProperty('json', 'shortcut');
    expect(await records(1)).toMatchObject([{ name: 'GET /relative', status: 200 }]);
  });

  test('has a record when it is sent again with the headers of one that has ended', async () => {
    let headers;
    const send = traceFetch(async (_url, init) => ((headers = init.headers), new Response()), {
      onCall,
    });
    await withTrace(() => send('/first').then(() => send('/again', { headers })));
    expect(await records(2)).toMatchObject([
      { place: '0.1' },
      { name: 'GET /again', place: '0.1' },
    ]);
  });

  test('has one record however many of our wrappers it passes', async () => {
    const { url } = await serve((_req, res) => res.end(), {});
    const inner = traceFetch();
    const outer = traceFetch(async (...args) => inner(new Request(...(await args))));
    await withTrace({ onCall }, async () => {
      await outer(url);
      await inner(url, { headers: traceHeaders() });
      await outer(url);
    });
    expect((await records(3)).map(({ place }) => place)).toEqual(['0.1', '0.2', '0.3']);
  });
});
