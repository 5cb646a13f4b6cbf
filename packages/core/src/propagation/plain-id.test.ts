import fc from 'fast-check';
import { extract, getTraceId, inject } from '..';
import { GENERATED_ID, recordWarnings } from '../../../dev/testing/src/recorders';

const H = '4bf92f3577b34da6a3ce929d0e0e4736';
const U = '0d6f5c1e-7a3b-4c2d-8e4f-1a2b3c4d5e6f';
const XRAY = '1-5759e988-bd862e3fe1be46a994272793';
const traceparent = `00-${H}-00f067aa0ba902b7-01`;

function read(carrier, options = {}) {
  const { codes, warnings, onWarning } = recordWarnings();
  const id = extract(carrier, getTraceId, { ...options, onWarning });
  return { id, codes, message: warnings[0]?.message };
}

test.each(['0', '-', '0'.repeat(16), '0'.repeat(32), '00000000-0000-0000-0000-000000000000'])(
  'the placeholder %s is no id, and does not outrank a format',
  (traceId) => {
    expect(read({ traceId })).toMatchObject({
      id: expect.stringMatching(GENERATED_ID),
      codes: ['DUBBO_TRACE_INVALID_ID'],
    });
    expect(read({ traceId }).id).not.toBe(traceId);
    expect(read({ traceId, traceparent }).id).toBe(H);
  },
);

test('a list of keys is read in order, and its first is written', () => {
  const options = { key: ['reqId', 'trace_id'] };
  expect(read({ trace_id: 'b', REQID: 'a' }, options).id).toBe('a');
  expect(read({ reqId: '-', trace_id: 'b' }, options).id).toBe('b');
  expect(extract({ trace_id: 'b' }, () => inject({}, options), options)).toEqual({ reqId: 'b' });
  expect(() => read({}, { key: [] })).toThrow('"key" must be');
  expect(() => read({}, { key: ['a', 'path'] })).toThrow('"path" is reserved');
});

test('extract finds our HTTP header, after the key', () => {
  expect(read({ 'X-Trace-Id': 'h' })).toMatchObject({ id: 'h', codes: [] });
  expect(read({ 'x-trace-id': 'h', traceId: 'k' }).id).toBe('k');
});

test.each([
  ['kong-request-id', `${U}#1`, `${U}#1`],
  ['X-Amzn-Trace-Id', `Root=${XRAY}`, XRAY],
  ['x-amzn-trace-id', `Root=${XRAY};Parent=53995c3f42cd8ad8;Sampled=1`, XRAY],
  ['x-amzn-trace-id', `Self=1-67891234-12456789abcdef012345678;Root=${XRAY}`, XRAY],
  ['x-amzn-trace-id', XRAY, XRAY],
  ['x-cloud-trace-context', `${H}/789;o=1`, H],
  ['x-cloud-trace-context', `${H}/789`, H],
  ['request-id', `|${U}.1.`, U],
  ['request-id', U, U],
  ['copied', `Root=${XRAY};Sampled=1`, XRAY],
  ['opaque', `${H}/789`, `${H}/789`],
  ['repeated', `${U}, ${U}`, U],
])('under %s, the id in %s is %s', (key, value, id) => {
  expect(read({ [key]: value }, { key })).toMatchObject({ id, codes: [] });
});

test('a header repeated with different values is no id', () => {
  expect(read({ traceId: 'a, b' }).codes).toEqual(['DUBBO_TRACE_INVALID_ID']);
});

test('no gateway value gives an id that could forge a line or start a lookup', () => {
  const part = fc.constantFrom('Root=', '|', '.', ';', ',', ' ', '\n', '${', '"', 'a', H, '/1');
  const key = fc.constantFrom('x-amzn-trace-id', 'x-cloud-trace-context', 'request-id', 'other');
  fc.assert(
    fc.property(key, fc.array(part), (key, parts) => {
      expect(read({ [key]: parts.join('') }, { key }).id).toMatch(/^[\w.:=+/@#-]{1,128}$/);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('an obvious id under another key is named, with the option, but only if none was read', () => {
  expect(read({ trace_id: 'theirs' })).toEqual({
    id: expect.stringMatching(GENERATED_ID),
    codes: ['DUBBO_TRACE_UNREAD_ID'],
    message: expect.stringContaining('key: ["traceId", "trace_id"]'),
  });
  expect(read({ trace_id: 'theirs', traceId: 'ours' }).codes).toEqual([]);
  expect(read({ trace_id: 'theirs', traceparent }).codes).toEqual([]);
  expect(read({ trace_id: 'N/A', backtraceid: 'x' }).codes).toEqual([]);
  expect(read({ traceId: 'ignored on purpose' }, { accept: ['w3c'] }).codes).toEqual([]);
});
