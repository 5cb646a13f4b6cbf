import { createServer } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { closeAfterTest, listen, LOOPBACK } from '@dubbo-trace/testing';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify3 from 'fastify3';
import fastify4 from 'fastify4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { traceFastify, traceKoa, traceMiddleware } from '.';

const COOKIES = ['a=1', 'b=2'];
const stream = () => Readable.from(['a', 'b'], { objectMode: false });
const fail = () => {
  throw Object.assign(new Error('sold out'), { status: 409, stack: '', headers: { why: '1' } });
};

/** What any framework lets a handler do with Node's own response. */
const RAW = {
  pairs: (res) =>
    res
      .writeHead(201, [
        ['link', 'a'],
        ['link', 'b'],
      ])
      .end(),
  list: (res) => res.writeHead(201, 'Made', ['set-cookie', 'a=1', 'set-cookie', 'b=2']).end(),
  writes(res) {
    const results = [res.write('61', 'hex'), res.write(Buffer.from('b'), null), res.write('')];
    res.write('c', function (...args) {
      res.end(JSON.stringify([results, args, this === undefined]));
    });
  },
  interim(res) {
    res.writeContinue();
    res.writeEarlyHints({ link: '</a>; rel=preload' });
    res.addTrailers({ sum: '1' });
    res.writeHead(200, { trailer: 'sum' }).end('a');
  },
};

/** A handler that throws for a form that its Node refuses still answers, with the error's code. */
function raw(route, res) {
  try {
    RAW[route](res);
  } catch (error) {
    res.end(error.code);
  }
}

const EXPRESS = {
  json: (res) => res.cookie('a', '1').cookie('b', '2').json({ a: '北京' }),
  stream: (res) => stream().pipe(res),
  redirect: (res) => res.redirect('/there'),
  empty: (res) => res.sendStatus(204),
  fail,
};
const KOA = {
  json: (ctx) => (ctx.set('set-cookie', COOKIES), (ctx.body = { a: '北京' })),
  stream: (ctx) => (ctx.body = stream()),
  redirect: (ctx) => ctx.redirect('/there'),
  empty: (ctx) => (ctx.body = null),
  fail,
};
const FASTIFY = {
  json: (reply) => reply.header('set-cookie', COOKIES).send({ a: '北京' }),
  stream: (reply) => reply.send(stream()),
  redirect: (reply) => reply.redirect('/there'),
  empty: (reply) => reply.code(204).send(),
  fail,
};

const expressApp = (express) => (options) => {
  const app = express().disable('x-powered-by');
  if (options) app.use(traceMiddleware(options));
  for (const route in RAW) app.all(`/${route}`, (_req, res) => raw(route, res));
  for (const route in EXPRESS) app.all(`/${route}`, (_req, res) => EXPRESS[route](res));
  return createServer(app);
};
const koaApp = (Koa) => (options) => {
  const app = new Koa().on('error', () => undefined);
  if (options) app.use(traceKoa(options));
  app.use((ctx) => {
    const route = ctx.path.slice(1);
    ctx.respond = !(route in RAW);
    return ctx.respond ? KOA[route]?.(ctx) : raw(route, ctx.res);
  });
  return createServer(app.callback());
};
const fastifyApp = (fastify) => async (options) => {
  const app = fastify();
  if (options) app.register(traceFastify(options));
  for (const route in RAW) app.all(`/${route}`, (_req, reply) => raw(route, reply.hijack().raw));
  for (const route in FASTIFY) app.all(`/${route}`, (_req, reply) => void FASTIFY[route](reply));
  await app.ready();
  return app.server;
};

test.each([
  ['Express 4', expressApp(express4)],
  ['Express 5', expressApp(express5)],
  ['Koa 2', koaApp(Koa2)],
  ['Koa 3', koaApp(Koa3)],
  ['Fastify 3', fastifyApp(fastify3)],
  ['Fastify 4', fastifyApp(fastify4)],
  ['Fastify 5', fastifyApp(fastify5)],
])('%s sends the same bytes traced as untraced, but for the echo', async (_, create) => {
  async function observe(options) {
    const { port } = closeAfterTest(await listen(await create(options)));
    const answers = {};
    for (const route of [...Object.keys(RAW), ...Object.keys(KOA), 'missing', '%zz']) {
      for (const line of [`GET /${route} HTTP/1.1`, `HEAD /${route} HTTP/1.1`]) {
        const socket = connect(port, LOOPBACK);
        socket.write(`${line}\r\nhost: x\r\nconnection: close\r\nx-trace-id: abc\r\n\r\n`);
        const answer = (await text(socket)).replace(/^date: .*\r\n/im, '');
        expect([line, answer.split('x-trace-id: abc\r\n').length]).toEqual([line, options ? 2 : 1]);
        answers[line] = answer.replace('x-trace-id: abc\r\n', '');
      }
    }
    return answers;
  }
  const expected = await observe();
  expect(expected['GET /pairs HTTP/1.1']).toContain('link: a\r\nlink: b');
  expect(await observe({})).toEqual(expected);
  expect(
    await observe({
      onCall() {},
      send: ['w3c'],
      deadline: true,
      forward: (fields) => ({ tenant: fields.tenant }),
      trust: () => true,
    }),
  ).toEqual(expected);
});
