import { fork, inject, RpcContext, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';

const outgoing = RpcContext.getClientAttachment();

test('attachments are set, replaced in any letter case, and removed', () => {
  withTrace(() => {
    outgoing.setAttachment('city', 'xian').setAttachment('City', 'beijing');
    outgoing.setAttachment('age', 12).setAttachment('vip', true);
    expect(outgoing.getAttachment('CITY')).toBe('beijing');
    outgoing.setAttachment('age', null).removeAttachment('vip');
    expect(outgoing.getAttachments()).toEqual({ City: 'beijing' });
    expect(() => outgoing.setAttachment('user', {})).toThrow('JSON.stringify');
  });
});

test("a fork starts with its parent's waiting attachments, and keeps its own", () => {
  withTrace(() => {
    outgoing.setAttachment('a', '1');
    expect(fork(() => outgoing.setAttachment('b', '2').getAttachments())).toEqual({
      a: '1',
      b: '2',
    });
    expect(outgoing.getAttachments()).toEqual({ a: '1' });
  });
});

test('inject leaves them for the next Dubbo call', () => {
  withTrace({ traceId: 'a' }, () => {
    outgoing.setAttachment('city', 'beijing');
    expect([inject({}), outgoing.getAttachment('city')]).toEqual([{ traceId: 'a' }, 'beijing']);
  });
});

test('outside a provider there is no request, and a response attachment is dropped', () => {
  const { codes, onWarning } = recordWarnings();
  withTrace({ onWarning }, () => {
    expect(RpcContext.getServerContext().setAttachment('result', 'x').getAttachments()).toEqual({});
    expect(RpcContext.getServiceContext()).toBeUndefined();
    expect(RpcContext.getServerAttachment()).not.toHaveProperty('setAttachment');
  });
  expect(codes).toEqual(['DUBBO_TRACE_NO_REQUEST']);
});
