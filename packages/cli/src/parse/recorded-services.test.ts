import { once } from 'node:events';
import { createServer } from 'node:http';
import { ID, iso } from '../fixtures/logs';
import { run, runOn } from '../fixtures/run';

const shipped = (container, log) => ({ '@timestamp': iso(0), container_name: container, log });
const line = (container) => shipped(container, `ERROR [traceId=${ID}] no ${container}`);
function call(container, service) {
  const traceCall = { version: 1, traceId: ID, kind: 'task', name: service, start: iso(0) };
  const record = { time: iso(1), level: 'info', service, traceId: ID };
  return shipped(
    container,
    JSON.stringify({ ...record, traceCall: { ...traceCall, place: '0', durationMs: 1 } }),
  );
}

const inFile = (documents, ...argv) =>
  runOn({ 'all.ndjson': documents.map((one) => JSON.stringify(one)) }, ...argv);

/** A cluster this small is read whole, so its answer does not depend on the query. */
async function inCluster(documents, ...argv) {
  const hits = documents.map((_source, at) => ({ _index: 'logs', _id: `${at}`, _source }));
  const answer = { _shards: { total: 1, successful: 1 }, hits: { total: hits.length, hits } };
  const server = createServer((_, response) =>
    response.setHeader('connection', 'close').end(JSON.stringify(answer)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const result = await run([...argv, `http://127.0.0.1:${server.address().port}/logs`]);
  await once(server.close(), 'close');
  return result;
}

describe.each([
  ['a file', inFile],
  ['a cluster', inCluster],
])('containers in %s', (_, ask) => {
  it.each([
    ['/shop_web_1', 'web', '/shop_stock_2', ['stock', 'web']],
    ['/my-shop-web-1', 'web', '/my-shop-price-list-1', ['price-list', 'web']],
    ['/shop-front-1', 'web', '/shop-stock-1', ['shop-stock', 'web']],
    ['/shop-web-1', 'web', '/order-service-1', ['order-service', 'web']],
  ])('%s, whose calls say %s, and %s are %j', async (first, service, second, services) => {
    const documents = [line(first), line(second), call(first, service)];
    // Unlike show, check names each record as it comes.
    const checked = JSON.parse((await ask(documents, 'check', '--json')).stdout);
    expect(checked.services.map(({ name }) => name)).toEqual(services);
    const { records } = JSON.parse((await ask(documents, 'show', ID, '--json')).stdout);
    expect([...new Set(records.map(({ service }) => service))].sort()).toEqual(services);
  });
});
