import { setImmediate as nextTurn } from 'node:timers/promises';
import { getTraceId, MDC, RpcContext, withTrace } from '@dubbo-trace/core';
import { holdTimeout } from '../hold-timeout';
import { GENERATED_ID, recordLog, recordWarnings } from '../recorders';
import type { Pair } from './pair';

/** A minute is ample for a few calls on a busy machine, but not for a thousand. */
const PATIENCE_MS = 600_000;

const tellId = async (): Promise<string> => getTraceId() ?? 'no trace';

export function idSuite(pair: Pair): void {
  test('an id set once reaches the second call as well as the first', async () => {
    const { echo } = await pair.link(async (name) => `${name} ${getTraceId()}`);
    await withTrace({ traceId: '100001' }, async () => {
      expect(await echo('lilei')).toBe('lilei 100001');
      expect(await echo('hanmeimei')).toBe('hanmeimei 100001');
    });
  });

  test.each(['traceId', 'AccessJnl'])(
    'under the key %s, A to B to C has one id, after a failed call too',
    async (key) => {
      const seen: unknown[] = [];
      const c = await pair.link(
        async (input) => {
          seen.push([input, getTraceId(), RpcContext.getServerAttachment().getAttachments()[key]]);
          if (input === 'fail') throw new Error('out of stock');
          return input;
        },
        { key },
      );
      const b = await pair.link(
        async () => {
          await c.echo('first');
          await c.echo('second');
          await expect(c.echo('fail')).rejects.toBeDefined();
          await c.echo('after');
          return tellId();
        },
        { key },
      );
      expect(await withTrace({ traceId: 'abc' }, () => b.echo('go'))).toBe('abc');
      expect(seen).toEqual(['first', 'second', 'fail', 'after'].map((n) => [n, 'abc', 'abc']));
    },
  );

  test(
    '1,000 interleaved requests, half made before the connection is up, keep their ids',
    async () => {
      const { log, lines } = recordLog();
      const provider = await pair.serve(async (id) => {
        log.info(id);
        MDC.put('request', id);
        for (let turn = Number(id.slice(3)) % 4; turn > 0; turn--) await nextTurn();
        log.info(id);
        return `${getTraceId()} ${MDC.get('request')}`;
      });
      const { echo } = withTrace({ traceId: 'start-up' }, () =>
        pair.connect(provider, { timeoutMs: holdTimeout().ms }),
      );
      const request = (n: number): Promise<void> =>
        withTrace({ traceId: `id-${n}` }, async () => {
          expect(await echo(`id-${n}`)).toBe(`id-${n} id-${n}`);
          log.info(`id-${n}`);
        });
      const cold = Array.from({ length: 500 }, (_, n) => request(n));
      await Promise.race(cold);
      await Promise.all([...cold, ...Array.from({ length: 500 }, (_, n) => request(500 + n))]);
      expect(lines).toHaveLength(3000);
      expect(lines.filter((line) => line.traceId !== line.msg)).toEqual([]);
    },
    PATIENCE_MS,
  );

  test('a request without an id, after one with an id on the same socket, gets a new one', async () => {
    const provider = await withTrace({ traceId: 'start-up' }, () => pair.serve(tellId));
    // The filter's own id goes under a key that this provider does not read.
    const { echo } = pair.connect(provider, { installs: [{ key: 'elsewhere' }] });
    const first = await withTrace(() => {
      RpcContext.getClientAttachment().setAttachment('traceId', 'first');
      return echo('with');
    });
    const [second, third] = [await echo('without'), await echo('without')];
    expect(first).toBe('first');
    expect(second).toMatch(GENERATED_ID);
    expect(third).toMatch(GENERATED_ID);
    expect(third).not.toBe(second);
  });

  test('each call made outside a trace sends a new id', async () => {
    let count = 0;
    const provider = await pair.serve(tellId);
    const { echo } = pair.connect(provider, { installs: [{ generateId: () => `new-${++count}` }] });
    expect([await echo('a'), await echo('b')]).toEqual(['new-1', 'new-2']);
  });

  test('a traced provider serves an untraced consumer', async () => {
    const { echo } = pair.connect(await pair.serve(tellId), { installs: [] });
    expect(await withTrace({ traceId: 'abc' }, () => echo('a'))).toMatch(GENERATED_ID);
  });

  test('a traced consumer calls an untraced provider', async () => {
    const provider = await pair.serve(async (input) => `${input} ${await tellId()}`, {
      installs: [],
    });
    const { echo } = pair.connect(provider);
    expect(await withTrace({ traceId: 'abc' }, () => echo('a'))).toBe('a no trace');
  });

  test("the caller's own attachment wins over ours", async () => {
    const attachments = Object.freeze({ traceId: 'mine' });
    const { echo } = pair.connect(await pair.serve(tellId), { attachments });
    expect(await withTrace({ traceId: 'ours' }, () => echo('a'))).toBe('mine');
  });

  test('attachments that the caller reuses are not written to', async () => {
    const attachments = { locale: 'zh' };
    const provider = await pair.serve(
      async () => `${getTraceId()} ${RpcContext.getServerAttachment().getAttachment('locale')}`,
    );
    const { echo } = pair.connect(provider, { attachments });
    const calls = ['a', 'b', 'c'].map((traceId) => withTrace({ traceId }, () => echo('x')));
    expect(await Promise.all(calls)).toEqual(['a zh', 'b zh', 'c zh']);
    expect(attachments).toEqual({ locale: 'zh' });
  });

  test('a placeholder id is replaced with a warning, and the call succeeds', async () => {
    const { codes, onWarning } = recordWarnings();
    const provider = await pair.serve(tellId, { installs: [{ onWarning }] });
    const { echo } = pair.connect(provider, { installs: [], attachments: { traceId: 'N/A' } });
    expect(await echo('a')).toMatch(GENERATED_ID);
    expect(codes).toEqual(['DUBBO_TRACE_INVALID_ID']);
  });

  test('filters installed twice act once', async () => {
    const { codes, onWarning } = recordWarnings();
    let ids = 0;
    const options = { onWarning, generateId: (): string => `new-${++ids}` };
    const installs = [options, options];
    const reply = pair.provider.replies === 'never' ? undefined : 'ok';
    const provider = await pair.serve(
      async () => {
        RpcContext.getServerContext().setAttachment('result', reply);
        return tellId();
      },
      { installs },
    );
    const { echo } = pair.connect(provider, { installs });
    expect(await echo('outside a trace')).toBe('new-1');
    expect(await pair.connect(provider, { installs: [] }).echo('untraced')).toBe('new-2');
    await withTrace(async () => {
      await echo('inside one');
      expect(RpcContext.getServerContext().getAttachment('result')).toBe(reply);
    });
    expect([ids, codes]).toEqual([2, []]);
  });
}
