// Each way in which a request can end: its one record agrees with what the client saw.
import { once } from 'node:events';
import { createServer } from 'node:http';
import * as http2 from 'node:http2';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { getTraceId } from '@dubbo-trace/core';
import {
  closeAfterTest,
  gate,
  listen,
  LOOPBACK,
  openRequest,
  recordLog,
} from '@dubbo-trace/testing';
import websocket from '@fastify/websocket';
import { Server as Engine } from 'engine.io';
import express from 'express4';
import expressWs from 'express-ws';
import fastify from 'fastify';
import Koa from 'koa';
import koaWebsocket from 'koa-websocket';
import WebSocket, { WebSocketServer } from 'ws';
import { traceFastify, traceKoa, traceMiddleware } from '..';

let recorder;
let options;
beforeEach(() => {
  const recorded = recordLog();
  ({ recorder } = recorded);
  options = { onCall: (call) => recorded.log.info(call) };
});

/** Closes the server first, so that a second record would be there by now. */
async function onlyRecord(server) {
  await recorder.line(() => true);
  await server.close();
  expect(recorder.lines).toHaveLength(1);
  const { name, status, error } = recorder.lines[0].traceCall;
  return { name, status, failed: error !== undefined };
}

/** More than a connection's buffers take. */
const LONG = Buffer.alloc(16 << 20);

const start = async (server) => closeAfterTest(await listen(server));
const sized = (res, length) => res.setHeader('content-length', length);

const EDGES = {
  'node:http': (handle) => {
    const trace = traceMiddleware(options);
    return createServer((req, res) => trace(req, res, () => handle(res)));
  },
  Express: (handle) =>
    createServer(express().use(traceMiddleware(options), (_req, res) => handle(res))),
  Koa: (handle) => {
    const app = new Koa().on('error', () => undefined).use(traceKoa(options));
    return createServer(app.use((ctx) => ((ctx.respond = false), handle(ctx.res))).callback());
  },
  Fastify: async (handle) => {
    const app = fastify().register(traceFastify(options));
    await app.all('/', (_request, reply) => void handle(reply.hijack().raw)).ready();
    return app.server;
  },
};

/** What the handler does, the status that the client gets, and whether it takes that for a failure. */
const ENDINGS = [
  ['an answer', (res) => res.writeHead(200).end('ok'), 200, false],
  ['a 4xx', (res) => res.writeHead(429).end(), 429, false],
  [
    'a 5xx after the handler has returned',
    (res) => void setImmediate(() => res.writeHead(503).end()),
    503,
    true,
  ],
  ['a 304 with a length', (res) => sized(res, 9).writeHead(304).end(), 304, false],
  ['no answer', (res) => void res.destroy(), undefined, true],
  ['a body that is cut', (res) => res.writeHead(200).write('a', () => res.destroy()), 200, true],
  ['a body short of its length', (res) => sized(res, 9).writeHead(200).end('北京'), 200, true],
  ['a whole body with no end()', (res) => sized(res, 6).writeHead(200).write('北京'), 200, false],
  ['a 500 that is set too late', (res) => (res.writeHead(200).end().statusCode = 500), 200, false],
  ['a 200 that is set too late', (res) => (res.writeHead(500).end().statusCode = 200), 500, true],
  [
    'a refusal that then closes the connection',
    (res) => res.writeHead(413).end().req.socket.destroy(),
    413,
    false,
  ],
  [
    'a long answer whose connection is then closed',
    (res) => res.writeHead(200).end(LONG).req.socket.destroy(),
    200,
    true,
  ],
];

describe.each(Object.keys(EDGES))('%s', (edge) => {
  test.each(ENDINGS)('%s', async (_, handle, status, failed) => {
    const server = await start(await EDGES[edge]((res) => void handle(res)));
    const seen = { status: undefined, failed: true };
    try {
      const [res] = await once(openRequest(server.port, 'GET /').end(), 'response');
      seen.status = res.statusCode;
      await text(res);
      seen.failed = res.statusCode >= 500;
    } catch {
      // The client's view of a failure.
    }
    expect(seen).toEqual({ status, failed });
    expect(await onlyRecord(server)).toEqual({ name: 'GET /', ...seen });
  });
});

test('a client that left before the edge was reached has a failed record', async () => {
  const arrived = gate();
  const slow = (_req, res, next) => (res.on('close', () => setImmediate(next)), arrived.open());
  const server = await start(createServer(express().use(slow, traceMiddleware(options))));
  const request = openRequest(server.port, 'GET /')
    .on('error', () => undefined)
    .end();
  await arrived.opened;
  request.destroy();
  expect(await onlyRecord(server)).toEqual({ name: 'GET /', status: undefined, failed: true });
});

test.each([
  ['HEAD', (res) => (sized(res, 9), res.end()), 200],
  ['GET', (res) => res.stream.respond({ ':status': 503 }) ?? res.stream.end(), 503],
  ['GET', (res) => res.stream.respondWithFile(__filename), 200],
  ['GET', (res) => res.writeHead(204).end(), 204],
])('a %s on HTTP/2 has the status that was sent', async (method, handle, status) => {
  const trace = traceMiddleware(options);
  const server = await start(http2.createServer((req, res) => trace(req, res, () => handle(res))));
  const client = http2.connect(`http://${LOOPBACK}:${server.port}`);
  const stream = client.request({ ':method': method }).resume();
  expect((await once(stream, 'response'))[0][':status']).toBe(status);
  client.close();
  expect(await onlyRecord(server)).toEqual({ name: `${method} /`, status, failed: status >= 500 });
});

test('a long HTTP/2 response that is cancelled after end() has a failed record', async () => {
  const trace = traceMiddleware(options);
  const server = await start(
    http2.createServer((req, res) => trace(req, res, () => res.end(LONG))),
  );
  const client = http2.connect(`http://${LOOPBACK}:${server.port}`);
  const stream = client.request();
  await once(stream, 'response');
  stream.close(http2.constants.NGHTTP2_CANCEL);
  await recorder.line(() => true);
  client.destroy();
  expect(await onlyRecord(server)).toEqual({ name: 'GET /', status: 200, failed: true });
});

test.each([
  ['is malformed', (socket) => socket.write('not a chunk\r\n'), 400],
  ['never ends', (_, server) => (server.requestTimeout = server.headersTimeout = 1), 408],
])("a request whose body %s has the status of the server's own answer", async (_, act, status) => {
  const trace = traceMiddleware(options);
  const node = createServer({ connectionsCheckingInterval: 10 }, (req, res) =>
    trace(req, res, () => act(socket, node)),
  );
  const server = await start(node);
  const socket = connect(server.port, LOOPBACK);
  socket.write('POST / HTTP/1.1\r\nhost: x\r\ntransfer-encoding: chunked\r\n\r\n');
  expect(await text(socket)).toContain(`HTTP/1.1 ${status}`);
  expect(await onlyRecord(server)).toEqual({ name: 'POST /', status, failed: false });
});

test.each(['', '/'])("a proxy's request for %sURL is named without its secrets", async (before) => {
  const server = await start(EDGES['node:http']((res) => res.end()));
  const socket = connect(server.port, LOOPBACK).resume();
  socket.end(
    `GET ${before}http://me:SECRET@a.test/p;jsessionid=SECRET?t=SECRET HTTP/1.1\r\nhost: x\r\n\r\n`,
  );
  expect((await onlyRecord(server)).name).toBe(`GET ${before}http://a.test/p`);
});

/** Each answers a handshake with `refusal`, or accepts it. */
const WEBSOCKETS = {
  'ws behind the edge': (refusal) => {
    const trace = traceMiddleware(options);
    const ws = new WebSocketServer({
      noServer: true,
      verifyClient: (_, done) => done(!refusal, refusal),
    });
    return createServer().on('upgrade', (req, socket, head) =>
      trace(req, socket, () => ws.handleUpgrade(req, socket, head, () => undefined)),
    );
  },
  '@fastify/websocket': async (refusal) => {
    const app = await fastify().register(traceFastify(options)).register(websocket);
    const preValidation = async (_request, reply) => refusal && reply.code(refusal).send();
    await app.get('/chat/', { websocket: true, preValidation }, () => undefined).ready();
    return app.server;
  },
  'engine.io': (refusal) => {
    const [server, engine] = [createServer(), new Engine()];
    engine.use(traceMiddleware(options));
    engine.use((_req, _res, next) => next(refusal && new Error('no')));
    engine.attach(server, { path: '/chat' });
    return server;
  },
  'koa-websocket': () => {
    const [server, app] = [createServer(), koaWebsocket(new Koa())];
    app.ws.use(traceKoa(options));
    app.ws.listen({ server });
    return server;
  },
  'express-ws': () => {
    const app = express();
    const server = createServer(app);
    expressWs(app, server);
    app.use(traceMiddleware(options)).ws('/chat/', () => undefined);
    return server;
  },
};

test.each([
  ...Object.keys(WEBSOCKETS).map((host) => [host, 101, false]),
  ['ws behind the edge', 401, false],
  ['ws behind the edge', 503, true],
  ['@fastify/websocket', 401, false],
  ['@fastify/websocket', 503, true],
  ['engine.io', 400, false],
])(
  'a handshake that %s answers with %i is recorded so, once it is over',
  async (host, status, failed) => {
    const server = await start(await WEBSOCKETS[host](status === 101 ? undefined : status));
    const socket = new WebSocket(`ws://${LOOPBACK}:${server.port}/chat/?EIO=4&transport=websocket`);
    if (status === 101) {
      await once(socket, 'open');
      socket.ping();
      await once(socket, 'pong');
      expect(recorder.lines).toEqual([]);
      socket.close(1000);
    } else {
      expect(String((await once(socket, 'error'))[0])).toContain(String(status));
    }
    // express-ws leaves no trace of whether the path had its last slash.
    const name = expect.stringMatching(/^GET \/chat\/?$/);
    expect(await onlyRecord(server)).toEqual({ name, status, failed });
  },
);

test.each(Object.keys(WEBSOCKETS))("on %s, a socket's messages have its id", async (host) => {
  const heard = gate();
  const node = await WEBSOCKETS[host]();
  const upgrade = once(node, 'upgrade');
  const url = `ws://${LOOPBACK}:${(await start(node)).port}/chat/?EIO=4&transport=websocket`;
  const socket = new WebSocket(url, { headers: { 'x-trace-id': 'abc' } });
  await once(socket, 'open');
  const [, upgraded] = await upgrade;
  upgraded.once('data', () => heard.open(getTraceId()));
  socket.close(1000);
  expect(await heard.opened).toBe('abc');
});

test.each([
  ['is dropped unanswered', (socket) => socket.destroy(), undefined, true],
  [
    'is refused in pieces',
    (socket) => (socket.write('HTTP/1.1 '), socket.end(Buffer.from('502 No\r\n\r\n'))),
    502,
    true,
  ],
  [
    'is served',
    (socket) => socket.end('HTTP/1.1 200 OK\r\n\r\nHTTP/1.1 500 Tunnelled'),
    200,
    false,
  ],
])('a CONNECT that %s', async (_, handle, status, failed) => {
  const trace = traceMiddleware(options);
  const proxy = createServer().on('connect', (req, socket) =>
    trace(req, socket, () => handle(socket)),
  );
  const server = await start(proxy);
  connect(server.port, LOOPBACK).resume().write('CONNECT a.test:443 HTTP/1.1\r\nhost: x\r\n\r\n');
  expect(await onlyRecord(server)).toEqual({ name: 'CONNECT a.test:443', status, failed });
});
