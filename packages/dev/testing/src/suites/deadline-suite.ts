import { RpcContext, type TraceOptions } from '@dubbo-trace/core';
import type { Pair } from './pair';

/** A caller that allows `allowedMs`, a hop with `options`, and a provider that tells what is left. */
async function chain(
  pair: Pair,
  allowedMs: string,
  options: TraceOptions,
): Promise<{ atHop: number; onward: string; arrivals: number }> {
  let arrivals = 0;
  const last = await pair.serve(async () => (arrivals++, String(RpcContext.getRemainingMs())));
  const next = pair.connect(last);
  const hop = await pair.serve(
    async () => {
      const atHop = RpcContext.getRemainingMs();
      const onward = await next.echo('go').catch((error: Error) => `failed: ${error.message}`);
      return JSON.stringify({ atHop, onward });
    },
    { installs: [options] },
  );
  const caller = pair.connect(hop, { installs: [], attachments: { _TO: allowedMs } });
  const answer = JSON.parse(await caller.echo('go'));
  // Had the refused call been sent, it would have arrived before this one.
  await next.echo('after');
  return { ...answer, arrivals: arrivals - 1 };
}

export function deadlineSuite(pair: Pair): void {
  test('with deadline, the handler reads what is left of _TO and its call carries that', async () => {
    const { atHop, onward } = await chain(pair, '3600000', { deadline: true });
    expect(atHop).toBeLessThan(3_600_000);
    expect(Number(onward)).toBeLessThan(atHop);
    expect(Number(onward)).toBeGreaterThan(0);
  });

  test('once _TO has run out, a call fails without being sent', async () => {
    expect(await chain(pair, '0', { deadline: true })).toEqual({
      atHop: 0,
      onward: expect.stringMatching(/^failed: .*\(_TO\) has run out/),
      arrivals: 0,
    });
  });

  test('without the option, _TO neither goes on nor stops a call', async () => {
    expect(await chain(pair, '0', {})).toMatchObject({ onward: 'undefined', arrivals: 1 });
  });
}
