import { closeAfterTest } from '@dubbo-trace/testing/close-after-test';
import { cleanEnv } from '../../../egg/src/fixtures/install';
import { idOf, startShop } from '../../../egg/src/fixtures/shop';

cleanEnv.NODE_OPTIONS = `--require ${JSON.stringify(require.resolve('dubbo-trace/register'))}`;

async function start(egg, enable) {
  cleanEnv.EGG_PLUGINS = JSON.stringify({ dubboTrace: { enable } });
  return closeAfterTest(await startShop({ egg, plugins: [] }));
}

describe.each([3, 4])('Egg %i under the flag', (egg) => {
  test("is told the plugin's line", async () => {
    const [warning] = await (await start(egg, false)).lines('Egg is not traced', 'console');
    expect(warning).toContain("exports.dubboTrace = require('dubbo-trace/egg')");
  });

  test('is traced by the plugin, with no warning', async () => {
    const shop = await start(egg, true);
    const response = await fetch(`${shop.url}/show?order=7`, {
      headers: { 'x-trace-id': '100001' },
    });
    expect(response.headers.get('x-trace-id')).toBe('100001');
    expect((await shop.lines('shows 7', undefined, 2)).map(idOf)).toEqual(['100001', '100001']);
    expect(shop.output()).not.toContain('TraceWarning');
  });
});
