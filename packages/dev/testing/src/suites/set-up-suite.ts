import { getTraceId, RpcContext, withTrace, type TraceOptions } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import { recordCalls, recordWarnings } from '../recorders';
import type { Pair } from './pair';

const tell = async (): Promise<string> =>
  `${getTraceId()} ${Object.keys(RpcContext.getServerAttachment().getAttachments())
    .filter((key) => /^(traceId|ownId)$/i.test(key))
    .join()
    .toLowerCase()}`;

/** What happens when a host is set up twice, in different ways. */
export function setUpSuite(pair: Pair): void {
  test.each(['before', 'after'])("an app's own line wins over a fallback %s it", async (order) => {
    const [own, preloads] = [recordCalls(), recordCalls()];
    const { codes, onWarning } = recordWarnings();
    const installs: TraceOptions[] = [
      asFallback({ onCall: preloads.onCall, onWarning }),
      { key: 'ownId', onCall: own.onCall, onWarning },
    ];
    if (order === 'after') installs.reverse();
    const { echo } = pair.connect(await pair.serve(tell, { installs }), { installs });

    expect(await withTrace({ traceId: 'abc' }, () => echo('go'))).toBe('abc ownid');
    await own.first('provider');
    expect(own.calls.map(({ kind, place }) => `${kind} ${place}`).sort()).toEqual([
      'consumer 0.1',
      'provider 0.1',
    ]);
    expect([preloads.calls, codes]).toEqual([[], []]);
  });

  test("a second line's other options are a warning, once on each side", async () => {
    const { warnings, onWarning } = recordWarnings();
    const [first, second] = [{ onWarning }, { onWarning, key: 'ownId' }];
    // Of two wrappers, the one that is written last meets a request first.
    const installs = pair.provider.isWrapped ? [second, first] : [first, second];
    const { echo } = pair.connect(await pair.serve(tell, { installs }), {
      installs: [first, second],
    });
    for (const traceId of ['a', 'b']) {
      expect(await withTrace({ traceId }, () => echo('go'))).toBe(`${traceId} traceid`);
    }
    const lost = { code: 'DUBBO_TRACE_SECOND_SET_UP', message: expect.stringContaining('"key"') };
    expect(warnings).toMatchObject([lost, lost]);
  });
}
