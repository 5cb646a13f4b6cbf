import { ID, logback } from '../fixtures/logs';
import { storyOf } from '../fixtures/run';
import { withoutReplica } from './services';

it.each([
  [
    ['orders/logs/biz.log', 'stock/logs/biz.log'],
    ['orders', 'stock'],
  ],
  [
    ['orders/logs/sys-info.log', 'stock/logs/sys-info.log'],
    ['orders', 'stock'],
  ],
  [
    ['orders/tracelog/rpc.log', 'stock/tracelog/rpc.log.1'],
    ['orders', 'stock'],
  ],
  [
    ['orders-7d9f8c6b5-x2k4q/biz.log', 'stock-0/biz.log'],
    ['orders', 'stock'],
  ],
  [
    ['node1/shop.log', '10.0.0.2/shop.log'],
    ['shop', 'shop'],
  ],
  [
    ['shop.log', 'archive/shop.log.1', '2026-03-05/shop.log'],
    ['shop', 'shop', 'shop'],
  ],
  [
    ['shop-7d9f8c6b5-x2k4q.log', 'shop-7d9f8c6b5-m7w9z/app/0.log'],
    ['shop', 'shop'],
  ],
])('the files %j are of the services %j', async (names, services) => {
  const files = Object.fromEntries(names.map((name, ms) => [name, [logback(ms, 'a')]]));
  expect((await storyOf(files, ID)).records.map(({ service }) => service)).toEqual(services);
});

it('files that grep names are told apart by their folders too', async () => {
  const lines = ['orders', 'stock'].map((folder, ms) => `${folder}/biz.log:${logback(ms, 'a')}`);
  expect((await storyOf({ 'a.txt': lines }, ID)).records).toMatchObject([
    { service: 'orders' },
    { service: 'stock' },
  ]);
});

it("a container called app leaves the service to the file's name", async () => {
  const { records } = await storyOf({ 'shop.log': [`app-1  | ${logback(0, 'a')}`] }, ID);
  expect(records).toMatchObject([{ source: 'shop.log (app-1)', service: 'shop' }]);
});

it.each([
  ['shop-7d9f8c6b5-x2k4q/app', 'shop'],
  ['shop-x2k4q', 'shop'],
  ['shop-0', 'shop'],
  ['/shop_1', 'shop'],
  ['shop-inventory-admin', 'shop-inventory-admin'],
])('the container %s is a replica of %s', (container, service) => {
  expect(withoutReplica(container)).toBe(service);
});

it.each([
  [['shop'], ['shop']],
  [
    ['shop', 'stock'],
    ['shop', 'stock', 'web'],
  ],
])('lines that name no service, beside call records of %j, are of %j', async (named, services) => {
  const time = '2026-03-05T02:00:00.000Z';
  const traceCall = {
    version: 1,
    traceId: ID,
    kind: 'task',
    name: 'pack',
    place: '0',
    start: time,
    durationMs: 1,
  };
  const records = named.map((service) =>
    JSON.stringify({ time, level: 'info', service, traceId: ID, traceCall }),
  );
  const lines = [`[traceId=${ID}] plain`, JSON.stringify({ level: 30, traceId: ID, msg: 'a' })];
  const story = await storyOf({ 'web.log': [...lines, ...records] }, ID);
  expect([...new Set(story.records.map(({ service }) => service))].sort()).toEqual(services);
});
