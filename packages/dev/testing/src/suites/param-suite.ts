import { defineParam, getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { recordWarnings } from '../recorders';
import type { Pair } from './pair';

const common = defineParam<{ appVersion: string; deviceId: string }>('common_param_key', {
  json: true,
});
const tenant = defineParam('tenantId');
const incoming = RpcContext.getServerAttachment();

export function paramSuite(pair: Pair): void {
  test('a JSON param set once arrives three hops later, by a list and by a function', async () => {
    const value = { appVersion: '3.1', deviceId: '小米-😀' };
    const third = await pair.link(
      async () =>
        JSON.stringify({
          param: common.get(),
          attachment: JSON.parse(incoming.getAttachment('common_param_key') ?? 'null'),
          tenant: incoming.getAttachment('tenantId') ?? 'not forwarded',
        }),
      { forward: [common] },
    );
    const second = await pair.link(() => third.echo('go'), {
      forward: ({ common_param_key }) => ({ common_param_key }),
    });
    const first = await pair.link(
      async () => {
        await second.echo('an earlier call');
        return second.echo('go');
      },
      { forward: [common, 'tenantId'] },
    );
    const answer = await withTrace(() => {
      common.set(value);
      tenant.set('acme');
      return first.echo('go');
    });
    expect(JSON.parse(answer)).toEqual({
      param: value,
      attachment: value,
      tenant: 'not forwarded',
    });
  });

  test('malformed JSON from a peer reads as undefined, with one warning', async () => {
    const { codes, onWarning } = recordWarnings();
    const provider = await pair.serve(async () => `${common.get()} ${common.get()}`, {
      installs: [{ forward: [common], onWarning }],
    });
    const { echo } = pair.connect(provider, { attachments: { common_param_key: '{"a":' } });
    expect(await echo('go')).toBe('undefined undefined');
    expect(codes).toEqual(['DUBBO_TRACE_INVALID_JSON']);
  });

  test('a forward function that keeps everything cannot reroute the next call', async () => {
    const { codes, onWarning } = recordWarnings();
    const c = await pair.link(async () => `${getTraceId()} ${incoming.getAttachment('tenantId')}`);
    const b = await pair.link(() => c.echo('go'), {
      forward: (all) => ({ ...all, path: 'com.example.Other', 'tri-service-group': 'other' }),
      onWarning,
    });
    const answer = await withTrace({ traceId: 'abc' }, () => {
      tenant.set('北京');
      return b.echo('go');
    });
    expect([answer, codes]).toEqual(['abc 北京', ['DUBBO_TRACE_RESERVED_KEY']]);
  });

  test("other tracers' fields pass through a hop", async () => {
    const foreign = {
      traceparent: '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01',
      tracestate: 'vendor=value',
      'X-B3-TraceId': '80f198ee56343ba8',
      'X-B3-SpanId': 'e457b5a2e4d86bd1',
      tlogTraceId: '7205',
    };
    const c = await pair.link(async () => JSON.stringify(incoming.getAttachments()));
    const b = await pair.serve(() => c.echo('go'));
    const { echo } = pair.connect(b, { installs: [], attachments: foreign });
    expect(JSON.parse(await echo('go'))).toMatchObject({
      ...foreign,
      traceId: '0af7651916cd43dd8448eb211c80319c',
      tlogSpanId: '0.1',
    });
  });
}
