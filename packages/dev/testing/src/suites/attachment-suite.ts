import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { GROUP, SERVICE, VERSION } from '../hosts/host';
import { AWKWARD_TEXTS } from '../recorders';
import type { Pair } from './pair';

const outgoing = RpcContext.getClientAttachment();
const incoming = RpcContext.getServerAttachment();

export function attachmentSuite(pair: Pair): void {
  test('attachments go on one call, and the next has the id without them', async () => {
    const { echo } = await pair.link(
      async () =>
        `${incoming.getAttachment('address')} ${incoming.getAttachment('age')} ${getTraceId()}`,
    );
    await withTrace({ traceId: 'abc' }, async () => {
      outgoing.setAttachment('address', 'beijing').setAttachment('age', 12);
      expect(await echo('first')).toBe('beijing 12 abc');
      expect(await echo('second')).toBe('undefined undefined abc');
    });
  });

  test('setting and calling in a loop gives each call its own value, cold and warm', async () => {
    const { echo } = await pair.link(async (n) => `${n}=${incoming.getAttachment('n')}`);
    const loop = (): Promise<string[]> =>
      Promise.all(
        [0, 1, 2].map((n) => {
          outgoing.setAttachment('n', n);
          return echo(String(n));
        }),
      );
    expect(await withTrace(loop)).toEqual(['0=0', '1=1', '2=2']);
    expect(await withTrace(loop)).toEqual(['0=0', '1=1', '2=2']);
  });

  test('a reserved key is refused by name, and the call goes where it was meant to', async () => {
    const { echo } = await pair.link(async () => JSON.stringify(RpcContext.getServiceContext()));
    await withTrace(async () => {
      for (const key of ['path', 'Version', 'group', 'tri-service-group', '$map', ':path']) {
        expect(() => outgoing.setAttachment(key, 'elsewhere')).toThrow(key);
      }
      expect(JSON.parse(await echo('go'))).toEqual({
        service: SERVICE,
        method: pair.method,
        version: VERSION,
        group: pair.provider.hasNoGroup ? undefined : GROUP,
        remoteAddress: expect.stringMatching(/^127\.0\.0\.1:\d+$/),
      });
    });
  });

  test('any text, and the case of its key, reaches the provider', async () => {
    const texts = AWKWARD_TEXTS.filter(
      (text) => !pair.provider.isUtf8 || !/\p{Surrogate}/u.test(text),
    );
    const sent = Object.fromEntries(texts.map((text, n) => [`someText${n}`, text]));
    const { echo } = await pair.link(async () => JSON.stringify(incoming.getAttachments()));
    await withTrace(async () => {
      for (const [key, value] of Object.entries(sent)) outgoing.setAttachment(key, value);
      expect(JSON.parse(await echo('go'))).toMatchObject(sent);
    });
  });
}
