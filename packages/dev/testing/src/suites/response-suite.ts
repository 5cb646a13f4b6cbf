import { fork, RpcContext, withTrace } from '@dubbo-trace/core';
import { AWKWARD_TEXTS, recordWarnings } from '../recorders';
import type { Pair } from './pair';

const outgoing = RpcContext.getClientAttachment();
const incoming = RpcContext.getServerAttachment();
const response = RpcContext.getServerContext();

/** For a provider whose responses have room for attachments. */
export function responseSuite(pair: Pair): void {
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
    const withErrors = pair.provider.replies !== 'with results';
    const { codes, onWarning } = recordWarnings();
    const { echo } = await pair.link(
      async (input) => {
        if (input !== 'silent') response.setAttachment('result', input);
        if (input === 'refused') throw new Error('sold out');
        return input;
      },
      { onWarning },
    );
    await withTrace(async () => {
      await echo('accepted');
      expect(response.getAttachment('result')).toBe('accepted');
      await expect(echo('refused')).rejects.toMatchObject({
        message: expect.stringContaining('sold out'),
      });
      expect(response.getAttachment('result')).toBe(withErrors ? 'refused' : undefined);
      expect(codes).toEqual(withErrors ? [] : ['DUBBO_TRACE_VALUE_DROPPED']);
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
