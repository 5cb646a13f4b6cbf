import { hostList } from '@dubbo-trace/core/host-tools';
import fc from 'fast-check';
import { readSettings } from './egg-options';

describe('curlHosts', () => {
  test.each([
    ['stock.internal', 'http://stock.internal/a', true],
    ['Stock.Internal', 'https://STOCK.internal:8443/', true],
    ['stock.internal', 'http://a.stock.internal/', false],
    ['stock.internal', 'http://stock.internal.example.com/', false],
    ['stock.internal', 'http://stock.internal@example.com/', false],
    ['stock.internal:7001', 'http://stock.internal:7001/', true],
    ['stock.internal:7001', 'http://stock.internal/', false],
    ['stock.internal:443', 'https://stock.internal/', true],
    ['stock.internal:443', 'http://stock.internal/', false],
    ['*.svc.local', 'http://a.b.svc.local/', true],
    ['*.svc.local', 'http://svc.local/', false],
    ['*.svc.local', 'http://notsvc.local/', false],
    ['[::1]:7001', 'http://[::1]:7001/', true],
    ['库存.internal', 'http://库存.internal/', true],
  ])('%s for %s: %s', (pattern, url, expected) => {
    expect(hostList([pattern])(new URL(url))).toBe(expected);
  });

  test('a plain name lists that host and no other', () => {
    fc.assert(
      fc.property(fc.domain(), fc.domain(), (listed, other) => {
        fc.pre(URL.canParse(`http://${listed}`) && URL.canParse(`http://${other}`));
        const isListed = (host) => hostList([listed])(new URL(`http://${host}/${listed}`));
        expect([isListed(listed), isListed(other)]).toEqual([true, other === listed]);
      }),
      { seed: 1 },
    );
  });

  test.each(
    [
      'stock.internal',
      ['http://stock.internal'],
      ['stock.internal/api'],
      ['*'],
      ['a.*.local'],
      ['stock:99999'],
      [''],
      [/stock/],
    ].map((value) => [value]),
  )('%p is refused, with examples of what is taken', (curlHosts) => {
    expect(() => readSettings({ curlHosts }, {})).toThrow(/"curlHosts" must be.*"stock.internal"/);
  });
});

test("a misspelled option is refused with all of the plugin's options", () => {
  expect(() => readSettings({ hosts: [] }, {})).toThrow(/"hosts".*forward.*header.*curlHosts/);
});

test('onWarning is given the app', () => {
  const [app, onWarning] = [{}, jest.fn()];
  readSettings({ onWarning }, app).config.warn('DUBBO_TRACE_INVALID_ID', 'bad');
  expect(onWarning.mock.calls[0][0]).toMatchObject({ code: 'DUBBO_TRACE_INVALID_ID' });
  expect(onWarning.mock.calls[0][1]).toBe(app);
});
