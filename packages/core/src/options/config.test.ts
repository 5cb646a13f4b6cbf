import { defineParam, extract, getTraceId, TraceError } from '..';
import { GENERATED_ID } from '../../../dev/testing/src/recorders';
import { createConfig } from './config';

test.each([
  [{ keys: 'x' }, 'Unknown option "keys". Use one of: key,'],
  [{ key: 5 }, '"key" must be the name of an attachment'],
  [{ key: 'path' }, '"path" is reserved'],
  [{ key: 'trace id' }, '"trace id" cannot be a key'],
  [{ generateId: 'uuid' }, '"generateId" must be a function'],
  [{ forward: 'tenant' }, '"forward" must be an array'],
  [{ forward: ['tenant', 'Timeout'] }, '"Timeout" is reserved'],
  [{ forward: ['baggage'] }, '"baggage" belongs to a trace format'],
  [{ forward: [null] }, 'cannot be a key'],
  [{ accept: ['jaeger'] }, 'plain, w3c, b3, skywalking, tlog'],
  [{ send: ['skywalking'] }, 'names: w3c, b3, tlog'],
  [{ sampled: 0.1 }, 'true or false'],
  [{ bridge: () => undefined }, 'otelBridge()'],
  [{ onWarning: console }, '"onWarning" must be a function'],
  ['traceId', 'Options must be an object'],
  [null, 'Options must be an object'],
])('the options %p are refused with a remedy', (options, message) => {
  expect(() => createConfig(options)).toThrow(TraceError);
  expect(() => createConfig(options)).toThrow(message);
});

test('a param refuses a wrong key or option by name', () => {
  expect(() => defineParam('__proto__')).toThrow('"__proto__" is reserved');
  expect(() => defineParam('photo-bin')).toThrow('"photo-bin" is reserved');
  expect(() => defineParam('device', { JSON: true })).toThrow('{ json: true }');
});

test('an onWarning that throws or rejects does not fail the request', async () => {
  const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation();
  for (const onWarning of [() => JSON.parse('{'), async () => JSON.parse('{')]) {
    expect(await extract({ traceId: 'a b' }, async () => getTraceId(), { onWarning })).toMatch(
      GENERATED_ID,
    );
  }
  expect(emitWarning.mock.calls).toMatchObject([
    [expect.any(String), { code: 'DUBBO_TRACE_CALLBACK_FAILED' }],
  ]);
  emitWarning.mockRestore();
});
