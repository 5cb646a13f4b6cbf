import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const DIST = join(__dirname, '../dist');
const COMMAND = join(__dirname, '../../dist/cli.js');
const ITEMS = ['tea', 'coffee', 'rice', 'tea', 'rice', 'tea'];

/** Runs a copy of the built demo with one `edit` of `file`, and checks its logs. */
async function checkDemo(file?: string, edit?) {
  // Beside the examples, whose packages the copy needs.
  const cache = join(__dirname, '../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const copy = mkdtempSync(join(cache, 'demo-'));
  try {
    cpSync(DIST, copy, { recursive: true });
    if (file) {
      const [pattern, replacement] = edit;
      const path = join(copy, 'demo', file);
      const source = readFileSync(path, 'utf8');
      expect(source).toMatch(pattern);
      writeFileSync(path, source.replace(pattern, replacement));
    }
    const logs = join(copy, 'logs');
    mkdirSync(logs);
    await jest.requireActual(join(copy, 'demo/fleet.js')).withFleet(logs, async (port) => {
      const order = async (item, n) =>
        (await fetch(`http://127.0.0.1:${port}/orders/A${n}/${item}`, { method: 'POST' })).text();
      await Promise.all(ITEMS.map(order));
    });
    const { code, stdout } = await new Promise<{ code; stdout }>((resolve) => {
      execFile(process.execPath, [COMMAND, 'check', '--json', logs], (error, stdout) =>
        resolve({ code: error?.code ?? 0, stdout }),
      );
    });
    const { services, breaks } = JSON.parse(stdout);
    expect(code).toBe(breaks.length ? 1 : 0);
    const shown = [
      ...breaks.map(({ service, kind }) => `${service}: ${kind}`),
      ...services.flatMap(({ name, records, withId }) =>
        withId < records ? `${name}: share` : [],
      ),
    ];
    return [...new Set(shown)];
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** A call of ours, as the build spells it, becomes one that does nothing. */
const callOf = (name) => [new RegExp(String.raw`\(0, \w+\.${name}\)`), '((first) => first)'];
const MIXIN = [/mixin: .*/, ''];
const skipping = (name) => [/DUBBO_TRACE_SERVICE:/, `DUBBO_TRACE_SKIP: '${name}', $&`];
const [ORDERS, STOCK, WORKER] = ['order-service', 'stock-service', 'label-worker'].map(
  (name) => `services/${name}.js`,
);

test('check finds the demo whole', async () => {
  expect(await checkDemo()).toEqual([]);
});

test.each([
  [
    "the gateway's flag",
    'fleet.js',
    [/NODE_OPTIONS: .*/, ''],
    ['gateway: no-id', 'gateway: share'],
  ],
  [
    "the gateway's edge",
    'fleet.js',
    skipping('http'),
    ['gateway: untraced-call', 'gateway: share'],
  ],
  ["the gateway's consumer", 'fleet.js', skipping('apache-dubbo-consumer'), ['gateway: no-id']],
  ["the gateway's logger", 'fleet.js', skipping('pino'), ['gateway: share']],
  [
    "orders' traceProvider",
    ORDERS,
    callOf('traceProvider'),
    ['orders: untraced-call', 'orders: share'],
  ],
  ["orders' traceConsumer", ORDERS, callOf('traceConsumer'), ['orders: no-id']],
  ["orders' traceMixin", ORDERS, MIXIN, ['orders: share']],
  ["stock's traceProvider", STOCK, callOf('traceProvider'), ['stock: share']],
  ["stock's tracePool", STOCK, callOf('tracePool'), ['stock: no-id']],
  ["stock's traceMixin", STOCK, MIXIN, ['stock: share']],
  ["the worker's traceTask", WORKER, callOf('traceTask'), ['worker: share']],
  ["the worker's traceMixin", WORKER, MIXIN, ['worker: share']],
])('without %s, check shows that service and no other', async (_, file, edit, shown) => {
  expect(await checkDemo(file, edit)).toEqual(shown);
});
