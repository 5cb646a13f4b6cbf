import fc from 'fast-check';
import { errorText } from './error-text';
import { withoutSecrets } from './without-secrets';

test.each([
  [
    'request to http://me:SECRET@a.test:81/p?t=SECRET failed',
    'request to http://a.test:81/p failed',
  ],
  ['bad URL "https://SECRET@a.test/p#token=SECRET".', 'bad URL "https://a.test/p".'],
  ['cannot parse http://me:SE/C#R ET@a.test/p', 'cannot parse http://a.test/p'],
  ['timeout, GET /pay?SECRET -1 (connected: true)', 'timeout, GET /pay -1 (connected: true)'],
  ['http://a.test?q=two words&t=SECRET failed', 'http://a.test failed'],
  ['http://me:SECRET@a.test/?to=li@SECRET&t=SECRET failed', 'http://... failed'],
  ['at /cart;jsessionid=SECRET, twice', 'at /cart, twice'],
  ['no route to redis://:SECRET@[::1]:6379', 'no route to redis://[::1]:6379'],
  ['set: "A\nSECRET" is an invalid header value.', 'set: "..." is an invalid header value.'],
  [
    'TypeError: A SECRET is not a legal HTTP header value',
    'TypeError: "..." is not a legal HTTP header value',
  ],
  ['value "SECRET" contains illegal characters', 'value "..." contains illegal characters'],
  ['set: "Key: SECRET" is an invalid header name.', 'set: "..." is an invalid header name.'],
  ['Key: SECRET is not a legal HTTP header name', '"..." is not a legal HTTP header name'],
  ['jdbc:sqlserver://db;user=me;password=SECRET is down', 'jdbc:sqlserver://db;user=me is down'],
  ['includes credentials: http://me:SECRET\n@a.test/p', 'includes credentials: http://a.test/p'],
  ['includes credentials: http://me:1?SECRET@a.test/p', 'includes credentials: http://...'],
  ['parse URL from pay?auth=Bearer SECRET', 'parse URL from pay'],
  ['parse URL from my_name:SECRET@a.test/p', 'parse URL from a.test/p'],
  ['parse URL from /@scope/name#SECRET', 'parse URL from /@scope/name'],
])('secrets are left out of %j', (text, expected) => {
  expect(withoutSecrets(text)).toBe(expected);
});

test('a refused header is left out however long it is', () => {
  const error = new TypeError(`"${'SECRET'.repeat(5000)}" is an invalid header value.`);
  expect(errorText(error)).toBe('TypeError: "..." is an invalid header value.');
});

test.each([
  'GET http://a.test:8080/@scope/name failed for li@a.test',
  'is com.example.Stock#reserve deployed? See a/b.',
  'near "WHERE a = ? AND b=?"',
])('%j stays as it is', (text) => {
  expect(withoutSecrets(text)).toBe(text);
});

test("no password or query survives in an error's line, however long it is", () => {
  const secret = fc
    .string({ unit: fc.constantFrom(...'aZ9%+=-_.~!$*,:@/?'), maxLength: 400, size: 'max' })
    .map((text) => `SECRET${text}SECRET`);
  fc.assert(
    fc.property(secret, secret, (password, token) => {
      const error = new Error(`GET http://me:${password}@a.test/p?t=${token} failed`);
      expect(errorText(error)).not.toContain('SECRET');
    }),
    { seed: 1 },
  );
});
