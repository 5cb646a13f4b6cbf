// One request through Express, node-fetch, Koa, dubbo-js, sofa, grpc-js and Triple, logged with winston.
const { once } = require('node:events');
const http2 = require('node:http2');
const { createPromiseClient } = require('@apachedubbo/dubbo');
const { createGrpcTransport, dubboNodeAdapter } = require('@apachedubbo/dubbo-node');
const { MethodKind, StringValue } = require('@bufbuild/protobuf');
const grpc = require('@grpc/grpc-js');
const { DubboDirectlyInvoker, java } = require('apache-dubbo-consumer');
const protocol = require('dubbo-remoting');
const { defineParam, guardSockets, RpcContext } = require('dubbo-trace');
const { grpcClientInterceptor, traceConsumer, tripleInterceptor } = require('dubbo-trace/consumer');
const { traceFetch, traceKoa, traceMiddleware } = require('dubbo-trace/http');
const { grpcServerInterceptor, traceProvider, traceTriple } = require('dubbo-trace/provider');
const { traceWinston } = require('dubbo-trace/winston');
const express = require('express');
const Koa = require('koa');
const nodeFetch = require('node-fetch');
const sofa = require('sofa-rpc-node');
const winston = require('winston');

const RECORDS = 9;
const log = traceWinston(winston.createLogger({ transports: [new winston.transports.Console()] }));
const tenant = defineParam('tenant');
const say = (name) => log.info(name, { tenant: tenant.get() });

function fail(error) {
  console.error(error);
  process.exit(1);
}

let records = 0;
const options = {
  forward: [tenant],
  send: ['w3c', 'b3'],
  deadline: true,
  onWarning: fail,
  onCall(call) {
    log.info('call', call);
    if (++records === RECORDS) setImmediate(() => process.exit(0));
  },
};

async function urlOf(server) {
  const listening = server.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  return `http://127.0.0.1:${listening.address().port}`;
}

async function startTriple() {
  const echo = { name: 'Echo', I: StringValue, O: StringValue, kind: MethodKind.Unary };
  const Service = { typeName: 'a.Triple', methods: { echo } };
  const routes = (router) => router.service(Service, { echo: (text) => (say('triple'), text) });
  const baseUrl = await urlOf(
    http2.createServer(traceTriple(dubboNodeAdapter, options)({ routes })),
  );
  const interceptors = [tripleInterceptor(options)];
  const client = createPromiseClient(
    Service,
    createGrpcTransport({ baseUrl, httpVersion: '2', interceptors }),
  );
  return async () => (await client.echo({ value: 'ok' })).value;
}

async function startGrpc(next) {
  const server = new grpc.Server({ interceptors: [grpcServerInterceptor(options)] });
  const handle = (_call, done) => (say('grpc'), next().then((text) => done(null, text), fail));
  server.register('/a.Grpc/Echo', handle, Buffer.from, String, 'unary');
  const port = await new Promise((resolve) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (_, bound) =>
      resolve(bound),
    ),
  );
  const interceptors = [grpcClientInterceptor(options)];
  const client = new grpc.Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    interceptors,
  });
  return () =>
    new Promise((resolve) =>
      client.makeUnaryRequest('/a.Grpc/Echo', Buffer.from, String, '?', (error, text) =>
        error ? fail(error) : resolve(text),
      ),
    );
}

async function startDubbo(next) {
  const logger = { info() {}, warn() {}, error: fail };
  const server = traceProvider(new sofa.server.RpcServer({ logger, protocol, port: 0 }), options);
  server.addService(
    { interfaceName: 'a.Dubbo', version: '1.0.0' },
    {
      async echo() {
        if (RpcContext.getServerAttachment().getAttachment('TRACEID') === '100001') say('sofa');
        return next();
      },
    },
  );
  await server.start();
  const dubboHost = `127.0.0.1:${server.publishPort}`;
  const invoker = traceConsumer(
    DubboDirectlyInvoker.from({ dubboHost, dubboVersion: '2.0.2', dubboInvokeTimeout: 300_000 }),
    options,
  );
  const methods = { echo: (text) => [java.String(text)] };
  const service = invoker.proxyService({ dubboInterface: 'a.Dubbo', version: '1.0.0', methods });
  return async () => (await service.echo('')).res;
}

async function main() {
  guardSockets();
  const call = await startDubbo(await startGrpc(await startTriple()));
  const inner = await urlOf(
    new Koa().use(traceKoa(options)).use(async (ctx) => (say('koa'), (ctx.body = await call()))),
  );
  const send = traceFetch(nodeFetch, options);
  const gateway = express().use(traceMiddleware(options), async (_req, res) => {
    tenant.set('北京');
    say('express');
    res.send(await (await send(inner)).text());
  });
  await nodeFetch(await urlOf(gateway), { headers: { 'x-trace-id': '100001' } });
}

main().catch(fail);
