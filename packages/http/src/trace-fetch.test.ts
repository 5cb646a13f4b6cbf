import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { defineParam, extract, withTrace } from '@dubbo-trace/core';
import { AWKWARD_TEXTS, closeAfterTest, httpGet, listen, LOOPBACK } from '@dubbo-trace/testing';
import { traceFetch, traceHeaders, traceMiddleware } from '.';

const note = defineParam('note');
let port;
let url;

beforeEach(async () => {
  const trace = traceMiddleware({ forward: [note] });
  const server = createServer((req, res) =>
    trace(req, res, async () => {
      const { method, headers } = req;
      res.end(JSON.stringify({ method, headers, body: await text(req), note: note.get() }));
    }),
  );
  ({ port } = closeAfterTest(await listen(server)));
  url = `http://${LOOPBACK}:${port}/`;
});

const seenBy = (traceId, send) => withTrace({ traceId }, async () => (await send()).json());

test('each request has the id of its own call, and the init is not written to', async () => {
  const traced = withTrace({ traceId: 'start-up' }, () => traceFetch());
  const init = { headers: new Headers({ accept: 'text/plain' }) };
  const seen = await Promise.all(['a', 'b'].map((id) => seenBy(id, () => traced(url, init))));
  expect(seen).toMatchObject(
    ['a', 'b'].map((id) => ({ headers: { 'x-trace-id': id, accept: 'text/plain' } })),
  );
  expect([...init.headers.keys()]).toEqual(['accept']);
});

test('a Request keeps its method, headers, referrer and body, and is not written to', async () => {
  const request = new Request(url, {
    method: 'PUT',
    body: 'x',
    headers: { own: '1' },
    referrer: `${url}from`,
  });
  expect(await seenBy('a', () => traceFetch(fetch, { header: 'x-jnl' })(request))).toMatchObject({
    method: 'PUT',
    body: 'x',
    headers: { own: '1', 'x-jnl': 'a', referer: `${url}from` },
  });
  expect(request.headers.has('x-jnl')).toBe(false);
});

test("the caller's own header wins", async () => {
  const seen = await seenBy('ours', () => traceFetch()(url, { headers: [['X-Trace-Id', 'mine']] }));
  expect(seen.headers['x-trace-id']).toBe('mine');
});

test('any text in a param arrives', async () => {
  for (const value of AWKWARD_TEXTS) {
    const seen = await seenBy('a', () => {
      note.set(value);
      return traceFetch()(url);
    });
    expect(seen.note).toBe(value);
  }
});

test('invalid headers are rejected by fetch itself', async () => {
  const init = { headers: { 'two words': 'x' } };
  const expected = await fetch(url, init).catch((error) => error.message);
  await expect(traceFetch()(url, init)).rejects.toMatchObject({ message: expected });
});

test('the unwrapped fetch sends nothing, until the wrapper is made the global', async () => {
  const original = globalThis.fetch;
  const traced = traceFetch();
  expect((await seenBy('a', () => fetch(url))).headers).not.toHaveProperty('x-trace-id');
  globalThis.fetch = traced;
  closeAfterTest({ close: () => (globalThis.fetch = original) });
  expect((await seenBy('a', () => fetch(url))).headers['x-trace-id']).toBe('a');
});

test('traceHeaders gives the id and the formats for any other client', async () => {
  const { body } = await extract({ traceId: 'a', b3: '0' }, () =>
    httpGet(port, '/', traceHeaders()),
  );
  expect(JSON.parse(body).headers).toMatchObject({ 'x-trace-id': 'a', b3: '0' });
});
