import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { withTrace } from '@dubbo-trace/core';
import { listen, LOOPBACK, outcomeOf } from '@dubbo-trace/testing';
import nodeFetch from 'node-fetch';
import * as undici from 'undici';
import { traceFetch } from '..';

let server;
let url;
beforeAll(async () => {
  server = await listen(
    createServer(async (req, res) => {
      if (req.url === '/moved') return res.writeHead(307, { location: '/' }).end();
      const { method, url, headersDistinct: headers } = req;
      res.end(JSON.stringify({ method, url, headers, body: await text(req) }));
    }),
  );
  url = `http://${LOOPBACK}:${server.port}/`;
});
afterAll(() => server.close());

const TWICE = Object.freeze([Object.freeze(['Own', '1']), Object.freeze(['own', '2'])]);
const OUR_FORMATS = /^(traceparent|x-b3-|tlog)/;
const OWN = Object.freeze({ Own: '1' });
const post = (body) => ({ method: 'POST', body, duplex: 'half' });
async function* chunks() {
  yield Buffer.from('a');
  yield Buffer.from('b');
}
class Settings {
  #method = 'PUT';
  get method() {
    return this.#method;
  }
}

class Fields {
  #pairs = [];
  set(...pair) {
    this.#pairs.push(pair);
  }
  [Symbol.iterator]() {
    return this.#pairs.values();
  }
}

/** Headers whose constructor makes no copy. */
function signed(Base) {
  class Signed extends Base {
    constructor(token) {
      super();
      this.set('authorization', `Bearer ${token}`);
    }
  }
  return new Signed('token');
}

/** The arguments of a call, given the classes that belong to its fetch. */
const FORMS = {
  'a URL alone': () => [new URL(url)],
  'a null init': () => [url, null],
  'headers as an object': () => [url, Object.freeze({ headers: OWN })],
  'headers as pairs': () => [url, { headers: TWICE }],
  'headers as Headers': ({ Headers }) => [url, { headers: new Headers(TWICE) }],
  'headers as a Map': () => [url, { headers: new Map(TWICE) }],
  'headers of a subclass of Headers': ({ Headers }) => [url, { headers: signed(Headers) }],
  'headers of a subclass of Map': () => [url, { headers: signed(Map) }],
  'headers of a class of their own': () => [url, { headers: signed(Fields) }],
  'headers as an iterator': () => [url, { headers: TWICE.values() }],
  'header values that are not text': () => [
    url,
    { headers: { a: 1, b: undefined, c: ['x', 'y'] } },
  ],
  'an invalid header': () => [url, { headers: { 'two words': '1' } }],
  'a pair of three': () => [url, { headers: [['a', 'b', 'c']] }],
  'headers that are text': () => [url, { headers: 'own: 1' }],
  'a Request': ({ Request }) => [new Request(url, { ...post('x'), headers: OWN })],
  'a Request and an empty init': ({ Request }) => [new Request(url, { headers: OWN }), {}],
  'a Request and other headers': ({ Request }) => [
    new Request(url, { headers: { lost: '1' }, referrer: url }),
    { headers: OWN },
  ],
  'a Request as init': ({ Request }) => [url, new Request(url, { method: 'PUT', headers: OWN })],
  'an init with getters': () => [url, new Settings()],
  'a form': () => [url, post(new URLSearchParams({ a: '北京' }))],
  'a Node stream': () => [url, post(Readable.from(chunks()))],
  'a web stream': () => [url, post(Readable.toWeb(Readable.from(chunks())))],
  'a generator': () => [url, post(chunks())],
  'a redirect': () => [`${url}moved`, { ...post('x'), headers: OWN }],
  'an aborted signal': () => [url, { signal: AbortSignal.abort() }],
  'an invalid URL': () => ['nowhere'],
};

async function observe(send, args) {
  const { value, thrown, rejected } = await outcomeOf(async () => (await send(...args)).json());
  const id = value?.headers['x-trace-id'];
  delete value?.headers['x-trace-id'];
  return { id, seen: value ?? String(thrown ?? rejected) };
}

describe.each([
  ["Node's fetch", globalThis, fetch],
  ["undici's fetch", undici, undici.fetch],
  ['node-fetch', nodeFetch, nodeFetch],
])('%s', (_, classes, send) => {
  // node-fetch does not take a null init.
  const forms = Object.keys(FORMS).filter((form) => send !== nodeFetch || form !== 'a null init');
  test.each(forms)('sends the same untraced, traced and with every option: %s', async (form) => {
    const plain = await observe(send, FORMS[form](classes));
    const traced = await withTrace({ traceId: 'abc' }, () =>
      observe(traceFetch(send), FORMS[form](classes)),
    );
    expect(traced.seen).toEqual(plain.seen);
    expect(traced.id).toEqual(typeof plain.seen === 'string' ? undefined : ['abc']);
    const all = { onCall() {}, send: ['w3c', 'b3'], deadline: true, sampled: false };
    const { seen } = await withTrace(() => observe(traceFetch(send, all), FORMS[form](classes)));
    for (const name in seen.headers)
      if (OUR_FORMATS.test(name)) Reflect.deleteProperty(seen.headers, name);
    expect(seen).toEqual(plain.seen);
  });
});

test.each([
  ['spreads an object', OWN, (headers) => ({ ...headers, added: '1' })],
  ['spreads nothing', undefined, (headers) => ({ ...headers, added: '1' })],
  ['spreads pairs', TWICE, (headers) => [...headers, ['added', '1']]],
  ['reads a Map', new Map(TWICE), (map) => ({ ...Object.fromEntries(map), added: map.get('Own') })],
  ['sets on Headers', new Headers(OWN), (headers) => (headers.set('added', '1'), headers)],
])('a wrapper that %s works as it did', async (_, headers, addTo) => {
  const wrapper = (input, init) => fetch(input, { ...init, headers: addTo(init.headers) });
  const traced = await withTrace({ traceId: 'abc' }, () =>
    observe(traceFetch(wrapper), [url, { headers }]),
  );
  expect(traced).toEqual({ ...(await observe(wrapper, [url, { headers }])), id: ['abc'] });
  expect(traced.seen.headers.added).toEqual(['1']);
});

test('this, further arguments, unknown options and the very result pass through', () => {
  const result = Promise.resolve();
  const send = jest.fn(() => result);
  const client = { fetch: traceFetch(send) };
  const option = Symbol('option');
  expect(client.fetch(url, { retries: 2, [option]: 1 }, 'more')).toBe(result);
  expect(send.mock.contexts[0]).toBe(client);
  expect(send).toHaveBeenCalledWith(url, expect.objectContaining({ retries: 2 }), 'more');
  expect(send.mock.calls[0][1][option]).toBe(1);
});

test('the members of the wrapped function are there, as its type says', () => {
  expect(traceFetch(nodeFetch).isRedirect(302)).toBe(true);
});
