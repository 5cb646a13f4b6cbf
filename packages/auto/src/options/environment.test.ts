import { readEnvironment } from './environment';

const read = (variables, tell = jest.fn()) =>
  readEnvironment(
    Object.fromEntries(Object.entries(variables).map(([k, v]) => [`DUBBO_TRACE_${k}`, v])),
    tell,
  );

test('each variable gives its option', () => {
  const options = read({
    ...{ KEY: 'tid, traceId', HEADER: 'x-id', FORWARD: 'tenant,', SEND: 'w3c,b3', TRUST: '0' },
    ...{ HTTP_HOSTS: '*.internal,orders:80', SKIP: 'pg', QUIET_PATHS: '/healthz' },
    ...{ SERVICE: 'shop', CALL_RECORDS: '1', CONSOLE: 'False', DEBUG: 'true' },
  });
  expect(options).toEqual({
    ...{ key: ['tid', 'traceId'], header: 'x-id', forward: ['tenant'], send: ['w3c', 'b3'] },
    ...{ trust: false, httpHosts: ['*.internal', 'orders:80'], skip: ['pg'] },
    ...{
      quietPaths: ['/healthz'],
      service: 'shop',
      callRecords: true,
      console: false,
      debug: true,
    },
  });
});

test.each([
  ['KEY', 'path'],
  ['KEY', ','],
  ['HEADER', 'two words'],
  ['FORWARD', 'traceparent'],
  ['SEND', 'zipkin'],
  ['TRUST', 'no'],
  ['HTTP_HOSTS', 'http://orders/'],
  ['HTTP_HOSTS', '*'],
  ['SKIP', 'pinoo'],
  ['QUIET_PATHS', 'healthz'],
  ['DEBUG', '2'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(`DUBBO_TRACE_${name}="${value}" will not do. `);
});

test("a misspelled variable is told of; an empty one and the command's are not", () => {
  const tell = jest.fn();
  expect(read({ TRUSTED: '0', KEY: ' ', ES_USER: 'reader' }, tell)).toEqual({});
  expect(tell.mock.calls).toEqual([
    [expect.stringMatching(/^DUBBO_TRACE_TRUSTED is ignored.*TRUST,/)],
  ]);
});
