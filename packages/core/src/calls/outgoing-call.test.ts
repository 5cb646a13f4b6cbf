import { defineParam, fork, getTraceId, MDC, RpcContext, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';
import { createConfig, OutgoingCall, ServedCall } from '../internal';

const outgoing = RpcContext.getClientAttachment();
const response = RpcContext.getServerContext();
const begin = (attachments = {}, options = {}, kind?) =>
  new OutgoingCall(createConfig(options), { service: 'a.B', method: 'c', attachments }, kind);

describe('the one-hop rule', () => {
  test('setting the same value again makes a new attachment, which is not spent', () => {
    withTrace(() => {
      outgoing.setAttachment('sign', 's');
      const first = fork(() => begin());
      outgoing.setAttachment('sign', 's');
      first.end();
      expect(begin().attachments.sign).toBe('s');
    });
  });

  test('a fork spends only what it carried', () => {
    withTrace(() => {
      outgoing.setAttachment('a', 1).setAttachment('b', 2).setAttachment('c', 3);
      fork(() => {
        outgoing.removeAttachment('b').setAttachment('C', 'own');
        begin().end();
      });
      expect(outgoing.getAttachments()).toEqual({ b: '2', c: '3' });
    });
  });
});

describe("a call's middleware", () => {
  test("replaces our values on this call, yields to the caller's, and leaves the next alone", () => {
    withTrace(() => {
      defineParam('tenant').set('param');
      outgoing.setAttachment('sign', 'early');
      const call = begin({ own: 'caller' });
      call.run(() => {
        call.attachments.added = 'by the host API';
        for (const key of ['Tenant', 'sign', 'OWN', 'added', 'fresh'])
          outgoing.setAttachment(key, 'late');
      });
      expect(call.lateAttachments()).toEqual({ tenant: 'late', sign: 'late', fresh: 'late' });
      expect(call.lateAttachments()).toBeUndefined();
      expect(outgoing.getAttachments()).toEqual({});
    });
  });

  test("shares the caller's MDC and params, but its own calls do not overlap", () => {
    withTrace(() => {
      const [call, tenant] = [begin(), defineParam('tenant')];
      call.run(() => {
        MDC.put('by', 'middleware');
        tenant.set('t');
        begin().end({ attachments: { from: 'inner' } });
        expect(response.getAttachment('from')).toBe('inner');
      });
      call.end({ attachments: { from: 'outer' } });
      expect([MDC.get('by'), tenant.get(), response.getAttachment('from')]).toEqual([
        'middleware',
        't',
        'outer',
      ]);
    });
  });

  test('outside a trace, has the id that the call carries', () => {
    const call = begin();
    expect(call.run(getTraceId)).toBe(call.attachments.traceId);
  });

  test('is told of an attachment that it set too late', () => {
    const { codes, onWarning } = recordWarnings();
    const call = begin({}, { onWarning });
    call.run(() => outgoing.setAttachment('sign', 'late'));
    call.end();
    expect(codes).toEqual(['DUBBO_TRACE_VALUE_DROPPED']);
  });
});

describe('deadline', () => {
  const serve = (attachments, options = {}) =>
    new ServedCall(createConfig({ deadline: true, ...options }), { attachments });
  let now;
  beforeEach(() => {
    now = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => now);
  });
  afterEach(() => jest.restoreAllMocks());

  test('counts down, as a number in attachments and as text in headers, and then refuses', () => {
    serve({ _TO: 500 }).run(() => {
      now = 120.5;
      expect(begin().attachments._TO).toBe(379);
      expect(begin({}, {}, 'headers').attachments._TO).toBe('379');
      expect(begin({ _TO: 50 }).attachments._TO).toBe(50);
      now = 500;
      expect(begin().refusal).toMatchObject({ code: 'DUBBO_TRACE_DEADLINE_EXCEEDED' });
      expect(begin({}, { deadline: false }).refusal).toBeUndefined();
    });
  });

  test('counts the time that middleware takes, and leaves a _TO of the caller alone', () => {
    serve({ _TO: 500 }).run(() => {
      const [call, inHeaders, own] = [begin(), begin({}, {}, 'headers'), begin({ _TO: 50 })];
      now = 400;
      const late = [call, inHeaders, own].map((each) => each.run(() => each.lateAttachments()));
      expect(late).toStrictEqual([{ _TO: 100 }, { _TO: '100' }, {}]);
      expect(call.refusalNow()).toBeUndefined();
      now = 500;
      expect(call.refusalNow()).toMatchObject({ code: 'DUBBO_TRACE_DEADLINE_EXCEEDED' });
    });
  });

  test('frees the work that a request leaves behind only if it was answered in time', () => {
    const [inTime, failed, late, cancelled] = [1, 2, 3, 4].map(() => serve({ _to: '500' }));
    inTime.end();
    failed.end({ error: Object.assign(new Error('sold out'), { code: 1 }) });
    cancelled.abandon();
    now = 600;
    late.end();
    const refused = [inTime, failed, late, cancelled].map((served) => !!served.run(begin).refusal);
    expect(refused).toEqual([false, false, true, true]);
  });

  test('a malformed _TO is a warning, and no deadline', () => {
    const { codes, onWarning } = recordWarnings();
    expect(serve({ _TO: 'soon' }, { onWarning }).run(RpcContext.getRemainingMs)).toBeUndefined();
    expect(codes).toEqual(['DUBBO_TRACE_INVALID_FORMAT']);
  });
});
