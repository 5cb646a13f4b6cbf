import { extract, getTraceId, inject, logFields, MDC, withTrace } from '..';
import { GENERATED_ID, recordWarnings } from '../../../dev/testing/src/recorders';

test.each([
  [{ traceId: '100001' }, '100001'],
  [{ traceid: '123e4567-E89B-12d3-a456-426614174000' }, '123e4567-E89B-12d3-a456-426614174000'],
  [{ TRACEID: ' a.b_c:d=e+f/g@h-i\t' }, 'a.b_c:d=e+f/g@h-i'],
  [{ traceId: 100001 }, '100001'],
  [{ traceId: 2n ** 63n }, '9223372036854775808'],
  [{ traceId: ['first', 'second'] }, 'first'],
  [{ traceId: Buffer.from('bytes') }, 'bytes'],
  [{ traceId: 'x'.repeat(128) }, 'x'.repeat(128)],
  [{ traceid: 'lower', traceId: 'exact' }, 'exact'],
  [new Map([['traceId', 'map']]), 'map'],
  [new Headers({ traceId: 'headers' }), 'headers'],
])('%p carries the id %p', (carrier, id) => {
  expect(extract(carrier, getTraceId)).toBe(id);
});

test.each([
  ['null'],
  ['N/A'],
  ['undefined'],
  ['Ignored_Trace'],
  ['a b'],
  ['a\nb'],
  ['北京'],
  ['x'.repeat(129)],
  [{}],
  [[]],
  [true],
  [NaN],
])('the id %p is replaced, with a warning', (traceId) => {
  const { codes, onWarning } = recordWarnings();
  expect(extract({ traceId }, getTraceId, { onWarning })).toMatch(GENERATED_ID);
  expect(codes).toEqual(['DUBBO_TRACE_INVALID_ID']);
});

test.each([
  [undefined],
  [null],
  [{}],
  [{ traceId: '' }],
  [Object.create({ traceId: 'inherited' })],
])('the carrier %p begins a new, empty trace, even inside another', (carrier) => {
  withTrace({ traceId: 'outer' }, () => {
    MDC.put('user', 'lilei');
    expect(extract(carrier, logFields)).toEqual({ traceId: expect.stringMatching(GENERATED_ID) });
  });
});

test('a carrier that throws when read begins a new trace, with a warning', () => {
  const { codes, onWarning } = recordWarnings();
  const carrier = Object.defineProperty({}, 'traceId', {
    enumerable: true,
    get: () => JSON.parse('{'),
  });
  expect(extract(carrier, getTraceId, { onWarning })).toMatch(GENERATED_ID);
  expect(codes).toEqual(['DUBBO_TRACE_INVALID_CARRIER']);
});

test('inject returns its carrier, be it an object, a Map or a Headers', () => {
  withTrace({ traceId: 'a' }, () => {
    const carrier = { other: 'kept' };
    expect(inject(carrier, { key: 'AccessJnl' })).toBe(carrier);
    expect(carrier).toEqual({ other: 'kept', AccessJnl: 'a' });
    expect(inject(new Map()).get('traceId')).toBe('a');
    expect(inject(new Headers()).get('traceId')).toBe('a');
    expect(() => inject(undefined)).toThrow('Pass {}');
  });
});

test('a key that the carrier has already wins, in any letter case', () => {
  withTrace({ traceId: 'ours' }, () => {
    expect(inject({ TraceID: 'mine' })).toEqual({ TraceID: 'mine' });
    expect(inject({ traceId: undefined })).toEqual({ traceId: 'ours' });
  });
});

test('outside a trace, inject writes a new id each time', () => {
  expect(inject({})).toEqual({ traceId: expect.stringMatching(GENERATED_ID) });
  expect(inject({})).not.toEqual(inject({}));
});
