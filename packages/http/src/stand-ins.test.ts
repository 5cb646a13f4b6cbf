// The servers, adapters and test doubles that people put in front of an edge.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { getTraceId } from '@dubbo-trace/core';
import {
  answerOf,
  closeAfterTest,
  gate,
  listen,
  openRequest,
  recordWarnings,
} from '@dubbo-trace/testing';
import middie from '@fastify/middie';
import { createAdaptorServer as hono2, getRequestListener } from '@hono/node-server';
import { createServerAdapter } from '@whatwg-node/server';
import express from 'express4';
import fastify from 'fastify';
import { createAdaptorServer as hono1 } from 'hono-node-server1';
import Koa from 'koa2';
import inject from 'light-my-request';
import { createMocks } from 'node-mocks-http';
import serverless from 'serverless-http';
import supertest from 'supertest';
import { traceHandler, traceKoa, traceMiddleware } from '.';

const headers = Object.freeze({ 'x-trace-id': 'abc' });
const through = (edge, options) => (options ? edge(options) : undefined);
const answer = async (req) => `${await text(req)} ${getTraceId()}`;
const upload = async (server) => {
  const { port } = closeAfterTest(await listen(server));
  const { status, body } = await answerOf(openRequest(port, 'POST /', headers).end('sent'));
  return [status, body];
};

function expressApp(options) {
  const handle = async (req, res) => res.status(201).send(await answer(req));
  return express().use(through(traceMiddleware, options) ?? [], handle);
}
function koaApp(options) {
  const app = options ? new Koa().use(traceKoa(options)) : new Koa();
  return app.use(async (ctx) => Object.assign(ctx, { status: 201, body: await answer(ctx.req) }));
}
const lambda = (create) => async (options) => {
  const event = { httpMethod: 'POST', path: '/', headers, body: 'sent', requestContext: {} };
  const { statusCode, body } = await serverless(create(options))(event, {});
  return [statusCode, body];
};
/** An app's unit test of its own middleware. */
const withDoubles = (create) => async (options) => {
  const { req, res } = create();
  const handle = () => ((res.statusCode = 201), res.end(), [201, `sent ${getTraceId()}`]);
  return new Promise((resolve) =>
    options ? traceMiddleware(options)(req, res, () => resolve(handle())) : resolve(handle()),
  );
};
const webHandler = (options, read) => {
  async function handle(...args) {
    // As long as a look-up takes: whatever has begun to read the body has it by then.
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    return new Response(`${await read(...args)} ${getTraceId()}`, { status: 201 });
  }
  return options ? traceHandler(handle, options) : handle;
};
const fromRequest = (request) => request.text();
const fromIncoming = (_request, { incoming }) => text(incoming);
const onHono = (create, read) => (options) =>
  upload(create({ fetch: webHandler(options, read), overrideGlobalObjects: false }));

/** Each sends "sent" with an id, and gives the status and the body. */
const FRONTS = {
  'serverless-http and Express': lambda(expressApp),
  'serverless-http and Koa': lambda(koaApp),
  async supertest(options) {
    const server = createServer(expressApp(options));
    closeAfterTest(await listen(server));
    const { status, text } = await supertest(server).post('/').set(headers).send('sent');
    return [status, text];
  },
  async 'light-my-request'(options) {
    const request = { method: 'POST', url: '/', headers, payload: 'sent' };
    const { statusCode, body } = await inject(koaApp(options).callback(), request);
    return [statusCode, body];
  },
  async '@fastify/middie'(options) {
    const app = await fastify().register(middie);
    if (options) app.use(traceMiddleware(options));
    app.use(async (req, res) => res.writeHead(201).end(await answer(req)));
    await app.ready();
    return upload(app.server);
  },
  'node-mocks-http': withDoubles(() =>
    createMocks({ method: 'POST', url: '/', headers }, { eventEmitter: EventEmitter }),
  ),
  'plain objects': withDoubles(() => ({
    req: Object.freeze({ method: 'POST', headers }),
    res: { setHeader() {}, end() {} },
  })),
  '@hono/node-server 1': onHono(hono1, fromRequest),
  '@hono/node-server 2': onHono(hono2, fromRequest),
  "@hono/node-server 1 and Node's own request": onHono(hono1, fromIncoming),
  "@hono/node-server 2 and Node's own request": onHono(hono2, fromIncoming),
  '@whatwg-node/server': (options) =>
    upload(createServer(createServerAdapter(webHandler(options, fromRequest)))),
  async 'a Request that has only what its type asks for'(options) {
    const request = { method: 'POST', url: 'http://x/', headers: { get: (name) => headers[name] } };
    const response = await webHandler(options, () => 'sent')(request);
    return [response.status, await response.text()];
  },
};

test.each(Object.keys(FRONTS))('behind %s, no option changes the answer', async (front) => {
  const { codes, onWarning } = recordWarnings();
  const recorded = gate();
  const onCall = jest.fn(recorded.open);
  const all = {
    onCall,
    onWarning,
    deadline: true,
    send: ['w3c', 'b3'],
    forward: ['tenant'],
    trust: () => true,
  };
  expect(await FRONTS[front]()).toEqual([201, 'sent undefined']);
  expect(await FRONTS[front]({})).toEqual([201, 'sent abc']);
  expect(await FRONTS[front](all)).toEqual([201, 'sent abc']);
  await recorded.opened;
  const records = onCall.mock.calls.map(
    ([
      {
        traceCall: { traceId, name, status, error },
      },
    ]) => [traceId, name, status, error],
  );
  expect([records, codes]).toEqual([[['abc', 'POST /', 201, undefined]], []]);
});

test.each([
  ['nothing', () => undefined],
  ['Response.error()', () => Response.error()],
  [
    "Node's own response",
    (_, { outgoing }) => (
      outgoing.writeHead(503).end(),
      new Response(null, { headers: { 'x-hono-already-sent': 'true' } })
    ),
  ],
])('a handler that answers with %s has a failed record', async (_, handle) => {
  const onCall = jest.fn();
  const listener = getRequestListener(traceHandler(handle, { onCall }), {
    overrideGlobalObjects: false,
  });
  const { port } = closeAfterTest(await listen(createServer(listener)));
  const seen = await once(openRequest(port, 'GET /').end(), 'response').then(
    ([res]) => res.statusCode,
    () => 500,
  );
  expect(seen).toBeGreaterThanOrEqual(500);
  expect(onCall.mock.calls).toMatchObject([[{ traceCall: { error: expect.any(String) } }]]);
});

test('on @whatwg-node/server, a handler joins the edge that is in front of it', async () => {
  const recorded = gate();
  const options = { onCall: jest.fn(recorded.open) };
  const adapter = createServerAdapter(traceHandler(() => new Response(getTraceId()), options));
  const app = express().use(traceMiddleware(options), adapter);
  const { port } = closeAfterTest(await listen(createServer(app)));
  const { body } = await answerOf(openRequest(port, 'GET /').end());
  await recorded.opened;
  expect(options.onCall.mock.calls).toMatchObject([
    [{ traceCall: { traceId: body, peer: expect.any(String) } }],
  ]);
});

test("a router that awaits its middleware gets the chain's rejection", async () => {
  const chain = traceMiddleware()({ headers }, {}, () => Promise.reject(new Error('late')));
  await expect(chain).rejects.toThrow('late');
});
