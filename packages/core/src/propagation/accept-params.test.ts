import { defineParam, extract, inject, RpcContext, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';
import { fromTripleHeaders } from '../host-tools';
import { createConfig, ServedCall } from '../internal';
import { loadContext, saveContext } from './task-context';
import { runInScope } from '../state/scope';

function forwarded(attachments, forward) {
  const { warnings, onWarning } = recordWarnings();
  const served = new ServedCall(createConfig({ forward, onWarning }), { attachments });
  return { value: served.run(() => inject({}).roles), warnings };
}

describe.each([
  ['a list', ['roles']],
  ['a function', (all) => all],
])('forward as %s', (_, forward) => {
  test.each([
    ['a list of two', { roles: ['reader', 'admin'] }],
    ['an empty list', { roles: [] }],
    ['an object', { roles: { a: 1 } }],
    ['bytes', { roles: Buffer.from([0xff, 0xfe, 1]) }],
    ['a byte[] that happens to be text', { roles: Buffer.from('reader') }],
    ['a repeated Triple header', fromTripleHeaders({ roles: ['reader', 'admin'] })],
    ['a binary Triple header', fromTripleHeaders({ 'roles-bin': 'AAE' })],
  ])('drops %s, and names it', (_, attachments) => {
    const { value, warnings } = forwarded(attachments, forward);
    expect(value).toBeUndefined();
    expect(warnings).toMatchObject([
      { code: 'DUBBO_TRACE_VALUE_DROPPED', message: expect.stringContaining('"roles"') },
    ]);
  });

  test.each([
    [['reader'], 'reader'],
    [7, '7'],
  ])('passes %j on as text', (roles, value) => {
    expect(forwarded({ roles }, forward)).toEqual({ value, warnings: [] });
  });
});

test("a message's bytes are text if they are UTF-8, and dropped if not", () => {
  const { codes, onWarning } = recordWarnings();
  const city = defineParam('city');
  const read = (bytes) => extract({ city: bytes }, city.get, { forward: [city], onWarning });
  expect([read(Buffer.from('北京')), codes.length]).toEqual(['北京', 0]);
  expect([read(Buffer.from([0xb1, 0xb1])), codes]).toEqual([
    undefined,
    ['DUBBO_TRACE_VALUE_DROPPED'],
  ]);
});

test('a read shows no part of a value that text cannot hold', () => {
  const attachments = { roles: ['reader', 'admin'], blob: Buffer.from([0xff]), one: ['1'] };
  const served = new ServedCall(createConfig(), { attachments });
  expect(served.run(() => RpcContext.getServerAttachment().getAttachments())).toEqual({ one: '1' });
});

test('a lane set as a param is spelled as Java reads it, and follows a task', () => {
  const saved = withTrace({ traceId: 'a' }, () => {
    defineParam('Dubbo.Tag').set('canary');
    return saveContext(createConfig());
  });
  expect(runInScope(loadContext(saved, createConfig()), () => inject({}))).toEqual({
    traceId: 'a',
    'dubbo.tag': 'canary',
  });
});
