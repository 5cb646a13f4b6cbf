import { fork, getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { GROUP, SERVICE, VERSION } from '../hosts/host';
import { AWKWARD_TEXTS, recordWarnings } from '../recorders';
import type { Pair } from './pair';

const outgoing = RpcContext.getClientAttachment();
const incoming = RpcContext.getServerAttachment();
const response = RpcContext.getServerContext();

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

  test("A's attachments stop at B, which can read them after calling C; C's stop there too", async () => {
    const c = await pair.link(async () => {
      response.setAttachment('fromC', 'c');
      return String(incoming.getAttachment('fromA'));
    });
    const b = await pair.link(async () => {
      response.setAttachment('fromB', 'b');
      const atC = await c.echo('go');
      return [atC, incoming.getAttachment('fromA'), response.getAttachment('fromC')].join();
    });
    await withTrace(async () => {
      outgoing.setAttachment('fromA', 'a');
      expect(await b.echo('go')).toBe('undefined,a,c');
      expect(response.getAttachments()).toMatchObject({ fromB: 'b' });
      expect(response.getAttachment('fromC')).toBeUndefined();
    });
  });

  test('response attachments return with a result and with a business error, once', async () => {
    const { echo } = await pair.link(async (input) => {
      if (input !== 'silent') response.setAttachment('result', input);
      if (input === 'refused') throw new Error('sold out');
      return input;
    });
    await withTrace(async () => {
      await echo('accepted');
      expect(response.getAttachment('result')).toBe('accepted');
      await expect(echo('refused')).rejects.toMatchObject({
        message: expect.stringContaining('sold out'),
      });
      expect(response.getAttachment('result')).toBe('refused');
      await echo('silent');
      expect(response.getAttachment('result')).toBeUndefined();
    });
  });

  test('concurrent calls read their own response in forks, and none in one scope', async () => {
    const { warnings, onWarning } = recordWarnings();
    const { echo } = await pair.link(
      async (input) => {
        response.setAttachment('result', input);
        return input;
      },
      { onWarning },
    );
    const callAndRead = (input: string): Promise<unknown> =>
      echo(input).then(() => response.getAttachment('result'));
    await withTrace(async () => {
      const forks = ['a', 'b', 'c'].map((input) => fork(() => callAndRead(input)));
      expect(await Promise.all(forks)).toEqual(['a', 'b', 'c']);
      expect(warnings).toEqual([]);
      expect(await Promise.all(['a', 'b'].map(callAndRead))).toEqual([undefined, undefined]);
      expect(warnings[0]?.message).toContain('fork');
      expect(await callAndRead('alone')).toBe('alone');
    });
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
        group: GROUP,
        remoteAddress: expect.stringMatching(/^127\.0\.0\.1:\d+$/),
      });
    });
  });

  test('any text, and the case of its key, survives in both directions', async () => {
    const sent = Object.fromEntries(AWKWARD_TEXTS.map((text, n) => [`someText${n}`, text]));
    const { echo } = await pair.link(async () => {
      for (const [key, value] of Object.entries(incoming.getAttachments())) {
        if (key.startsWith('someText')) response.setAttachment(key, value);
      }
      return 'done';
    });
    await withTrace(async () => {
      for (const [key, value] of Object.entries(sent)) outgoing.setAttachment(key, value);
      await echo('go');
      expect(response.getAttachments()).toMatchObject(sent);
    });
  });
}
