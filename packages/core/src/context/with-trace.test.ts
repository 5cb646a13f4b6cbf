import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { bind, fork, getTraceId, inject, logFields, MDC, withTrace } from '..';
import { GENERATED_ID, recordWarnings } from '../../../dev/testing/src/recorders';

describe('withTrace', () => {
  test('it returns what its function returns, and the trace ends with it', async () => {
    const promise = Promise.resolve(1);
    expect(withTrace(() => promise)).toBe(promise);
    expect(await withTrace({ traceId: 100001 }, () => nextTurn().then(getTraceId))).toBe('100001');
    expect(getTraceId()).toBeUndefined();
  });

  test('it rethrows the very error', () => {
    const error = new Error('mine');
    const fail = () => {
      throw error;
    };
    expect(() => withTrace(fail)).toThrow(error);
  });

  test('inside another trace it starts empty, under a new uuid', () => {
    withTrace({ traceId: 'outer' }, () => {
      MDC.put('user', 'lilei');
      expect(withTrace(logFields)).toEqual({ traceId: expect.stringMatching(GENERATED_ID) });
      expect(logFields()).toEqual({ traceId: 'outer', user: 'lilei' });
    });
  });

  test('a malformed id is replaced, with a warning that does not repeat it', () => {
    const { warnings, onWarning } = recordWarnings();
    expect(withTrace({ traceId: 'a\nforged', onWarning }, getTraceId)).toMatch(GENERATED_ID);
    expect(warnings).toMatchObject([{ code: 'DUBBO_TRACE_INVALID_ID' }]);
    expect(warnings[0].message).not.toContain('forged');
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['returns no id', () => 'two words'],
    ['rejects', () => Promise.reject(new Error('later'))],
  ])('a generateId that %s gives way to a uuid, with a warning', (_, generateId) => {
    const { codes, onWarning } = recordWarnings();
    expect(withTrace({ generateId, onWarning }, getTraceId)).toMatch(GENERATED_ID);
    expect(codes).toEqual(['DUBBO_TRACE_CALLBACK_FAILED']);
  });

  test('without a function it says how to call it', () => {
    expect(() => withTrace({ traceId: 'a' })).toThrow('withTrace({ traceId }, fn)');
  });
});

describe('fork', () => {
  test("a child starts with its parent's values, and writes stay on their side", async () => {
    await withTrace({ traceId: 'a' }, async () => {
      MDC.put('shared', 'before');
      const child = fork(async () => {
        await nextTurn();
        MDC.put('child', true);
        return logFields();
      });
      MDC.put('shared', 'after');
      expect(await child).toEqual({ traceId: 'a', shared: 'before', child: true });
      expect(logFields()).toEqual({ traceId: 'a', shared: 'after' });
    });
  });

  test('outside a trace it begins none', () => {
    expect(fork(() => [getTraceId()])).toEqual([undefined]);
  });
});

describe('bind', () => {
  test('each run starts from the context as it was captured', () => {
    const emitter = new EventEmitter();
    const seen = [];
    withTrace({ traceId: 'listener' }, () => {
      MDC.put('step', 1);
      const listener = () => {
        seen.push(logFields());
        MDC.put('step', 'written by a run');
      };
      emitter.on('tick', bind(listener));
      MDC.put('step', 2);
    });
    withTrace({ traceId: 'emitter' }, () => [emitter.emit('tick'), emitter.emit('tick')]);
    expect(seen).toEqual([
      { traceId: 'listener', step: 1 },
      { traceId: 'listener', step: 1 },
    ]);
  });

  test("captured outside a trace, each run begins a new one, and not its caller's", () => {
    const bound = bind(getTraceId);
    const [first, second] = withTrace({ traceId: 'caller' }, () => [bound(), bound()]);
    expect(first).toMatch(GENERATED_ID);
    expect(second).not.toBe(first);
  });

  test('it keeps this, arguments, name and length', () => {
    function add(a, b) {
      return this.base + a + b;
    }
    const bound = withTrace(() => bind(add));
    expect([bound.call({ base: 1 }, 2, 3), bound.name, bound.length]).toEqual([6, 'add', 2]);
  });
});

test('two copies of core share one context', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('..')));
  expect(other.withTrace).not.toBe(withTrace);
  const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
  other.extract({ traceId: 'shared', traceparent }, () => {
    MDC.put('from', 'first copy');
    expect(other.logFields()).toEqual({ traceId: 'shared', from: 'first copy' });
    expect(inject({})).toEqual({ traceId: 'shared', traceparent });
  });
});
