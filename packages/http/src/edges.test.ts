import 'reflect-metadata';
import { createServer } from 'node:http';
import { describeEdge, listen, LOOPBACK, manage } from '@dubbo-trace/testing';
import { All, Catch, Controller, Module, Param, Post, Req } from '@nestjs/common';
import { BaseExceptionFilter, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import busboy from 'busboy';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import multer from 'multer';
import pinoHttp from 'pino-http';
import { traceFastify, traceKoa, traceMiddleware } from '.';

// By default pino-http logs every request header as it came, the id's among them.
const requestLogger = (logger) =>
  pinoHttp({ logger, serializers: { req: ({ url }) => ({ url }) } });

/** Logs from busboy's own callback, which runs in the context of the request's events. */
const upload = (req, log) =>
  new Promise((resolve) => {
    let bytes = 0;
    const parser = busboy({ headers: req.headers });
    parser.on('file', (_, file) => file.on('data', (chunk) => (bytes += chunk.length)));
    req.pipe(parser).on('close', () => resolve(log.info({ bytes }, 'uploaded') ?? 'stored'));
  });

describeEdge({
  name: 'node:http',
  abortLine: 'request aborted',
  start({ options, log, run }) {
    const trace = traceMiddleware(options);
    const logRequest = requestLogger(log);
    async function handle(req, res) {
      const [, route, action] = req.url.split('/');
      try {
        if (route === 'run') res.end(await run(action, req));
        else if (route === 'upload') res.end(await upload(req, log));
        else res.writeHead(404).end();
      } catch {
        log.error('error handler');
        res.writeHead(500).end();
      }
    }
    return listen(
      createServer((req, res) => {
        // Before the trace is opened, to show that the order does not matter.
        logRequest(req, res);
        trace(req, res, () => handle(req, res));
      }),
    );
  },
});

for (const [name, express] of Object.entries({ 'Express 4': express4, 'Express 5': express5 })) {
  describeEdge({
    name,
    abortLine: 'request aborted',
    start({ options, log, run }) {
      const app = express();
      app.use(traceMiddleware(options), traceMiddleware(options), requestLogger(log));
      app.all('/run/:action', (req, res, next) =>
        run(req.params.action, req).then((text) => res.send(text), next),
      );
      app.post('/upload', multer().single('file'), (req, res) => {
        log.info({ bytes: req.file.size }, 'uploaded');
        res.end();
      });
      app.use((error, _req, _res, next) => {
        log.error('error handler');
        next(error);
      });
      return listen(createServer(app));
    },
  });
}

for (const [name, Koa] of Object.entries({ 'Koa 2': Koa2, 'Koa 3': Koa3 })) {
  describeEdge({
    name,
    abortLine: 'request aborted',
    start({ options, log, run }) {
      const app = new Koa().on('error', () => log.error('error handler'));
      const logRequest = requestLogger(log);
      app.use(traceKoa(options)).use(async (ctx) => {
        logRequest(ctx.req, ctx.res);
        const [, route, action] = ctx.path.split('/');
        if (route === 'run') ctx.body = await run(action, ctx.req);
        if (route === 'upload') ctx.body = await upload(ctx.req, log);
      });
      return listen(createServer(app.callback()));
    },
  });
}

const leaveBodies = (app) =>
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));

for (const [name, fastify, loggerOption] of [
  ['Fastify 4', fastify4, 'logger'],
  ['Fastify 5', fastify5, 'loggerInstance'],
]) {
  describeEdge({
    name,
    abortLine: 'client left',
    async start({ options, log, run }) {
      const app = fastify({ [loggerOption]: log });
      app.register(traceFastify(options));
      leaveBodies(app);
      app.addHook('onRequestAbort', async (request) => request.log.info('client left'));
      app.all('/run/:action', (request) => run(request.params.action, request.raw));
      app.post('/upload', (request) => upload(request.raw, request.log));
      app.setErrorHandler((error, request, reply) => {
        request.log.error('error handler');
        reply.send(error);
      });
      await app.listen({ host: LOOPBACK, port: 0 });
      return manage(app.server);
    },
  });
}

// Fastify 5's inject() loads an ES module, which Jest cannot require.
test('Fastify traces app.inject() as well', async () => {
  const app = fastify4().register(traceFastify());
  const { headers } = await app.inject({ url: '/', headers: { 'x-trace-id': 'abc' } });
  expect(headers['x-trace-id']).toBe('abc');
});

for (const Adapter of [ExpressAdapter, FastifyAdapter]) {
  describeEdge({
    name: `NestJS with ${Adapter.name}`,
    abortLine: 'request aborted',
    async start({ options, log, run }) {
      @Controller()
      class Routes {
        @All('run/:action')
        run(@Param('action') action, @Req() req) {
          return run(action, req.raw ?? req);
        }
        @Post('upload')
        upload(@Req() req) {
          return upload(req.raw ?? req, log);
        }
      }
      @Catch()
      class LogErrors extends BaseExceptionFilter {
        catch(error, host) {
          log.error('error handler');
          super.catch(error, host);
        }
      }
      @Module({ controllers: [Routes] })
      class App {}

      const adapter = new Adapter();
      if (Adapter === FastifyAdapter) leaveBodies(adapter.getInstance());
      const app = await NestFactory.create(App, adapter, { logger: false });
      app.use(traceMiddleware(options)).use(requestLogger(log));
      app.useGlobalFilters(new LogErrors(adapter));
      return manage(await app.listen(0, LOOPBACK));
    },
  });
}
