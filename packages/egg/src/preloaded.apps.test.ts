import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { closeAfterTest } from '@dubbo-trace/testing/close-after-test';
import { startShop } from './fixtures/shop';

const CHECKOUT = resolve(__dirname, '../../..');

/** As a deployment has one for all of its services. */
function copyOfPackage() {
  const copy = mkdtempSync(join(tmpdir(), 'dubbo-trace-copy-'));
  closeAfterTest({ close: () => rmSync(copy, { recursive: true }) });
  for (const name of ['dist', 'package.json'])
    cpSync(join(CHECKOUT, name), join(copy, name), { recursive: true });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(copy, 'node_modules'));
  return copy;
}

test.each([
  [4, "the app's own copy", () => CHECKOUT],
  [3, 'another copy', copyOfPackage],
])(
  "Egg %d, preloaded from %s, keeps the plugin's options and records all once",
  async (egg, _, find) => {
    const env = {
      NODE_OPTIONS: `--require ${JSON.stringify(join(find(), 'dist/register.js'))}`,
      DUBBO_TRACE_HTTP_HOSTS: '127.0.0.1',
      DUBBO_TRACE_CALL_RECORDS: '1',
    };
    const plugins = ['rpc', 'dubboRpc'];
    const shop = closeAfterTest(await startShop({ egg, plugins, variant: 'customised', env }));
    async function treeOf(path, id, count) {
      const response = await fetch(shop.url + path, { headers: { 'x-shop-id': id } });
      expect(response.headers.get('x-shop-id')).toBe(id);
      await shop.lines(`"traceId":"${id}","kind":"http-server","name":"GET ${path}"`);
      const records = await shop.records(`"traceId":"${id}"`, count);
      return records.map(({ place, kind }) => `${place} ${kind}`);
    }

    expect(await treeOf('/stock', 'id-rpc', 3)).toEqual([
      '0 http-server',
      '0.1 consumer',
      '0.1 provider',
    ]);
    expect(await treeOf('/retry', 'id-curl', 4)).toEqual([
      '0 http-server',
      '0.1 http-client',
      '0.1 http-server',
      '0.1 http-server',
    ]);
    expect(shop.output()).not.toMatch(/^\{.*"traceCall"|TraceWarning|DUBBO_TRACE_/m);
  },
);
