import { fork, inject, logFields, MDC, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';

test('fields are put, read, copied, replaced and removed', () => {
  withTrace(() => {
    MDC.put('user', 'lilei');
    MDC.put('attempt', 2);
    const copy = MDC.getCopyOfContextMap();
    copy.user = 'changed in the copy';
    expect(MDC.get('user')).toBe('lilei');
    MDC.remove('user');
    expect(MDC.getCopyOfContextMap()).toEqual({ attempt: 2 });
    MDC.setContextMap({ order: '7', gone: 'soon' });
    MDC.put('gone', null);
    expect(MDC.getCopyOfContextMap()).toEqual({ order: '7' });
  });
});

test("clear ends neither the trace nor the parent's fields", () => {
  withTrace({ traceId: 'a' }, () => {
    MDC.put('user', 'lilei');
    fork(() => {
      MDC.clear();
      expect(logFields()).toEqual({ traceId: 'a' });
    });
    expect(MDC.get('user')).toBe('lilei');
  });
});

test('fields never go to another service', () => {
  withTrace({ traceId: 'a' }, () => {
    MDC.put('user', 'lilei');
    expect(inject({})).toEqual({ traceId: 'a' });
  });
});

test('a field cannot stand in for the id or a prototype, or hold an object', () => {
  const { codes, onWarning } = recordWarnings();
  withTrace({ traceId: 'a', onWarning }, () => {
    MDC.put('traceId', 'other');
    MDC.put('__proto__', 'x');
    MDC.put('request', {});
    expect(logFields()).toEqual({ traceId: 'a' });
  });
  expect(codes).toEqual(Array(3).fill('DUBBO_TRACE_INVALID_FIELD'));
});

test('outside a trace, reads are undefined and writes are dropped with one warning', () => {
  const emitWarning = jest.spyOn(process, 'emitWarning');
  MDC.put('user', 'lilei');
  MDC.put('user', 'hanmeimei');
  expect([MDC.get('user'), MDC.getCopyOfContextMap(), logFields()]).toEqual([
    undefined,
    undefined,
    {},
  ]);
  expect(emitWarning.mock.calls).toMatchObject([
    [expect.stringContaining('withTrace'), { code: 'DUBBO_TRACE_NO_TRACE' }],
  ]);
  emitWarning.mockRestore();
});
