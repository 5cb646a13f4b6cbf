// One request through fastify 3, sofa-rpc-node 1, workerpool 6 and piscina 3, logged with pino 7.
const { once } = require('node:events');
const { get } = require('node:http');
const { traceConsumer } = require('dubbo-trace/consumer');
const { traceFastify } = require('dubbo-trace/http');
const { traceMixin } = require('dubbo-trace/pino');
const { traceProvider } = require('dubbo-trace/provider');
const { tracePool } = require('dubbo-trace/worker');
const pino = require('pino');
const Piscina = require('piscina');
const sofa = require('sofa-rpc-node');
const workerpool = require('workerpool');

const logger = pino({ level: 'silent' });
const log = pino({ mixin: traceMixin() }, pino.destination({ sync: true }));

async function main() {
  const server = traceProvider(
    new sofa.server.RpcServer({ logger, port: 0, codecType: 'hessian2' }),
  );
  server.addService('a.Service', { echo: async () => (log.info('sofa'), 'ok') });
  await server.start();
  const client = traceConsumer(new sofa.client.RpcClient({ logger }));
  const consumer = client.createConsumer({
    interfaceName: 'a.Service',
    serverHost: `127.0.0.1:${server.publishPort}`,
  });
  const pool = tracePool(workerpool.pool(require.resolve('./workerpool-task.cjs')));
  const filename = require.resolve('./piscina-task.cjs');
  const piscina = tracePool(new Piscina({ filename, maxThreads: 1 }));

  const app = require('fastify')().register(traceFastify());
  app.get('/', async () => {
    log.info('fastify');
    await consumer.invoke('echo', [], { responseTimeout: 60_000 });
    log.info('workerpool had %s', await pool.exec('id', []));
    log.info('piscina had %s', await piscina.run({}));
    return 'ok';
  });
  const address = await app.listen(0, '127.0.0.1');
  const [response] = await once(get(address, { headers: { 'x-trace-id': '100001' } }), 'response');
  if (response.statusCode !== 200) throw new Error(String(await once(response, 'data')));
  process.exit(0);
}

// sofa would keep a failed process alive.
main().catch((error) => {
  console.error(error);
  process.exit(1);
});
