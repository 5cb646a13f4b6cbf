import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server, type AddressInfo } from 'node:net';
import protocol from 'dubbo-remoting';
import { defineParam, withTrace } from 'dubbo-trace';
import { traceConsumer } from 'dubbo-trace/consumer';
import {
  traceFastify,
  traceFetch,
  traceHeaders,
  traceKoa,
  traceMiddleware,
  type HttpTraceOptions,
} from 'dubbo-trace/http';
import { traceMixin, type TraceMixinOptions } from 'dubbo-trace/pino';
import { traceProvider } from 'dubbo-trace/provider';
import pino from 'pino';
import sofa from 'sofa-rpc-node';
import { useContext, useErrors, useFilters } from './context';

// sofa has no option for the address that it binds.
const listen = Server.prototype.listen as (port: number, host: string, done?: () => void) => Server;
Server.prototype.listen = function (this: Server, port: number, done?: () => void) {
  return listen.call(this, port, '127.0.0.1', done);
} as Server['listen'];

/** fetch, an HTTP edge, a Dubbo call and a log line, with the documented defaults. */
async function useHosts(): Promise<void> {
  const tenant = defineParam('tenant');
  const lines: string[] = [];
  const logging: TraceMixinOptions = {
    rename: { traceId: 'trace.id' },
    mixin: () => ({ tenant: tenant.get() }),
  };
  const log = pino(
    { base: null, timestamp: false, mixin: traceMixin(logging) },
    { write: (line) => lines.push(line) },
  );
  const logger = pino({ level: 'silent' });

  const provider = traceProvider(new sofa.server.RpcServer({ logger, protocol, port: 0 }), {
    forward: [tenant],
  });
  provider.addService('a.Service', { echo: async () => (log.info('served'), 'ok') });
  await provider.start();
  const client = traceConsumer(new sofa.client.RpcClient({ logger, protocol }));
  const serverHost = `127.0.0.1:${provider.publishPort}`;

  const edge: HttpTraceOptions = {
    echo: true,
    trust: (req) => req.url === '/',
    forward: (all) => ({ tenant: all.tenant }),
  };
  const trace = traceMiddleware(edge);
  const gateway = createServer((req, res) =>
    trace(req, res, async () =>
      res.end(
        await client.invoke({
          interfaceName: 'a.Service',
          serverHost,
          methodName: 'echo',
          args: [],
        }),
      ),
    ),
  );
  await once(gateway.listen(0), 'listening');

  const response = await withTrace({ traceId: '100001' }, () => {
    tenant.set('北京');
    assert.deepEqual(traceHeaders({ header: 'x-id' }), {
      'x-id': '100001',
      tenant: "UTF-8''%E5%8C%97%E4%BA%AC",
    });
    return traceFetch()(`http://127.0.0.1:${(gateway.address() as AddressInfo).port}`);
  });
  assert.deepEqual([response.headers.get('x-trace-id'), await response.text()], ['100001', 'ok']);
  assert.deepEqual(
    lines.map((line) => JSON.parse(line)),
    [{ level: 30, tenant: '北京', 'trace.id': '100001', msg: 'served' }],
  );
  assert.deepEqual([typeof traceKoa(edge), typeof traceFastify(edge)], ['function', 'function']);
}

useContext();
useFilters();
useErrors();
// sofa catches what nobody else does, and its timers outlive close().
useHosts().then(
  () => {
    console.log('all held');
    process.exit(0);
  },
  (error: unknown) => {
    console.error(error);
    process.exit(1);
  },
);
