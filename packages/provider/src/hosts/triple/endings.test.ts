import { createServer as createHttp1Server } from 'node:http';
import { createServer } from 'node:http2';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import { asFallback, createConfig, serveRequest } from '@dubbo-trace/core/internal';
import { closeAfterTest, echoProto, listen, LOOPBACK, recordCalls } from '@dubbo-trace/testing';
import { dubbo, dubboNode } from '@dubbo-trace/testing/hosts/triple-parts';
import { traceTriple } from '../..';

const UNENCODABLE = { value: Symbol('no text') };
const routes = (router) =>
  router.service(echoProto, {
    echo({ value }) {
      if (value === 'rejects with nothing') return Promise.reject();
      return value === 'unencodable' ? UNENCODABLE : { value: getTraceId() };
    },
    async *serverStream({ value }) {
      yield { value: 'first' };
      if (value === 'throws') throw new Error('sold out');
      if (value === 'unencodable') yield UNENCODABLE;
    },
  });

async function clientOf(handler, create = 'createGrpcTransport', proto = echoProto) {
  const transport = dubboNode[create]({
    baseUrl: `http://${LOOPBACK}:${closeAfterTest(await listen(createServer(handler))).port}`,
    httpVersion: '2',
    idleConnectionTimeoutMs: Infinity,
  });
  const client = dubbo.createPromiseClient(proto, transport);
  async function serverStream(message) {
    const all = [];
    for await (const each of client.serverStream(message)) all.push(each);
    return all;
  }
  return { ...client, serverStream };
}

/** Its messages end in the middle of a field. */
class Damaged extends echoProto.methods.echo.I {
  toBinary() {
    return Uint8Array.of(10, 200);
  }
}

describe.each(['createGrpcTransport', 'createGrpcWebTransport', 'createDubboTransport'])(
  'from %s, the record has what the caller got',
  (create) => {
    async function outcomeOf(method, message, options) {
      const { calls, onCall, first } = recordCalls();
      const handler = traceTriple(dubboNode.dubboNodeAdapter, { onCall })({ routes, ...options });
      const client = await clientOf(handler, create);
      const got = await client[method](message).then(
        () => undefined,
        (error) => error.rawMessage,
      );
      await first('provider');
      expect(calls).toHaveLength(1);
      return { got, recorded: calls[0].error };
    }

    test.each(['echo', 'serverStream'])('for %s, a result', async (method) => {
      expect(await outcomeOf(method, { value: 'x' })).toEqual({});
    });

    test.each(
      ['echo', 'serverStream'].flatMap((method) => [
        [method, 'an undecodable request', new Damaged()],
        [method, 'a request that is too large', { value: 'too large' }, { readMaxBytes: 4 }],
        [method, 'a result that is too large', { value: 'x' }, { writeMaxBytes: 4 }],
        [method, 'an unencodable result', { value: 'unencodable' }],
      ]),
    )('for %s, %s', async (...[method, , message, options]) => {
      const { got, recorded } = await outcomeOf(method, message, options);
      expect(got).toEqual(expect.any(String));
      expect(recorded.replace(/^\d+: /, '')).toBe(got.split(':')[0]);
    });

    test('a handler that rejects with nothing', async () => {
      const outcome = await outcomeOf('echo', { value: 'rejects with nothing' });
      expect(outcome).toEqual({ got: expect.any(String), recorded: 'undefined' });
    });

    test('a failure at the end of a compressed stream', async () => {
      const { recorded } = await outcomeOf(
        'serverStream',
        { value: 'unencodable' },
        { compressMinBytes: 1 },
      );
      expect(recorded).toBe('13: serialize binary');
    });

    test("a stream's error, in the handler's own words", async () => {
      const outcome = await outcomeOf('serverStream', { value: 'throws' });
      expect(outcome).toEqual({ got: 'internal error', recorded: 'sold out' });
    });
  },
);

test('a record does not quote a request that could not be decoded', async () => {
  const { onCall, first } = recordCalls();
  const handler = traceTriple(dubboNode.dubboNodeAdapter, { onCall })({ routes });
  const { port } = closeAfterTest(await listen(createHttp1Server(handler)));
  const response = await fetch(`http://${LOOPBACK}:${port}/${echoProto.typeName}/echo`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: 'secret',
  });
  expect(await response.text()).toContain('secret');
  expect((await first('provider')).error).toMatch(/^3: (?!.*secret)/);
});

describe("a request that is passed on to the app's other routes", () => {
  const page = (_, res) => res.writeHead(404).end(getTraceId());
  async function ask(handlerOf, path, sent = '""') {
    const { calls, onCall } = recordCalls();
    const handler = handlerOf(traceTriple(dubboNode.dubboNodeAdapter, { onCall }), onCall);
    const { port } = closeAfterTest(await listen(createHttp1Server(handler)));
    const headers = { traceid: 'abc', 'content-type': 'application/json' };
    const url = `http://${LOOPBACK}:${port}/${path}`;
    const body = await (await fetch(url, { method: 'POST', headers, body: sent })).text();
    return [body, calls.map(({ kind, error }) => error ?? kind)];
  }

  test('has an id, and has not failed by a 4xx', async () => {
    const handlerOf = (adapter) => adapter({ routes, fallback: page });
    expect(await ask(handlerOf, 'a/b')).toEqual(['abc', ['provider']]);
  });

  test("stays an HTTP edge's", async () => {
    const behindEdge = (adapter, onCall) => (req, res) => {
      const served = serveRequest(createConfig(asFallback({ onCall })), req, req);
      served.run(() => adapter({ routes, fallback: page })(req, res));
      served.end();
    };
    expect(await ask(behindEdge, 'a/b')).toEqual(['abc', ['http-server']]);
  });

  test('has the outcome of a second adapter that has its method', async () => {
    const chained = (adapter) => adapter({ routes() {}, fallback: adapter({ routes }) });
    expect(await ask(chained, `${echoProto.typeName}/echo`)).toEqual(['"abc"', ['provider']]);
    const [, errors] = await ask(chained, `${echoProto.typeName}/echo`, 'no JSON');
    expect(errors).toEqual([expect.stringMatching(/^3: /)]);
  });
});

describe('behind an HTTP edge', () => {
  const fallback = (_, res) => res.writeHead(404).end();
  const ELSEWHERE = { ...echoProto, typeName: 'another.Route' };

  test.each([
    ["the preload's edge yields a call", asFallback, asFallback, echoProto, ['provider']],
    [
      "the app's edge keeps a call from the preload",
      Object,
      asFallback,
      echoProto,
      ['http-server'],
    ],
    [
      "the preload's edge yields a call that has no route",
      asFallback,
      Object,
      ELSEWHERE,
      ['provider'],
    ],
  ])('%s', async (_, edgeAs, tripleAs, proto, kinds) => {
    const { calls, onCall, first } = recordCalls();
    const adapter = traceTriple(dubboNode.dubboNodeAdapter, tripleAs({ onCall }));
    const handler = adapter({ routes, fallback });
    let served;
    function edge(req, res) {
      served = serveRequest(createConfig(edgeAs({ onCall })), req, { headers: req.headers });
      served.run(() => handler(req, res));
    }
    const client = await clientOf(edge, undefined, proto);
    const answer = await withTrace(() => client.echo({})).catch(() => undefined);
    served.end();
    await first(kinds[0]);
    expect(calls.map(({ kind, traceId }) => [kind, traceId])).toEqual([[kinds[0], served.traceId]]);
    expect(answer?.value).toBe(proto === ELSEWHERE ? undefined : served.traceId);
  });

  test.each([
    ['made', Object, {}],
    ['read', Object, { traceid: 'read-by-the-edge' }],
    ['read', asFallback, { traceid: 'read-by-the-edge' }],
  ])('a call without an id keeps the one that the edge has %s', async (_, as, headers) => {
    const handler = traceTriple(dubboNode.dubboNodeAdapter, as({}))({ routes });
    let served;
    const client = await clientOf((req, res) => {
      served = serveRequest(createConfig(as({})), req, { headers });
      served.run(() => handler(req, res));
    });
    expect((await client.echo({})).value).toBe(headers.traceid ?? served.traceId);
  });
});
