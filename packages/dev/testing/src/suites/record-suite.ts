import { logFields, RpcContext, withTrace, type CallRecord } from '@dubbo-trace/core';
import { SERVICE } from '../hosts/host';
import { recordLog, type Line } from '../recorders';
import type { Pair } from './pair';

const callOf = (line: Line): CallRecord['traceCall'] | undefined =>
  line.traceCall as CallRecord['traceCall'] | undefined;

export function recordSuite(pair: Pair): void {
  test('both sides record each call once, at one place, and the callee logs that place', async () => {
    const { log, lines, recorder } = recordLog();
    const options = { onCall: (call: CallRecord) => log.info(call) };
    const last = await pair.link(async (input) => {
      if (input === 'refuse') throw new Error('sold out');
      return String(logFields().spanId);
    }, options);
    const hop = await pair.link(async () => {
      const place = await last.echo('secret argument');
      await last.echo('refuse').catch(() => undefined);
      return place;
    }, options);

    const place = await withTrace({ traceId: 'tree' }, () => {
      RpcContext.getClientAttachment().setAttachment('sign', 'secret attachment');
      return hop.echo('go');
    });
    await recorder.line(() => lines.length >= 6);

    expect(place).toBe('0.1.1');
    const calls = lines.flatMap((line) => callOf(line) ?? []);
    expect(calls.map(({ place, kind, error }) => `${place} ${kind} ${!!error}`).sort()).toEqual([
      '0.1 consumer false',
      '0.1 provider false',
      '0.1.1 consumer false',
      '0.1.1 provider false',
      '0.1.2 consumer true',
      '0.1.2 provider true',
    ]);
    for (const line of lines) {
      expect(line).toMatchObject({
        traceId: 'tree',
        traceCall: {
          version: 1,
          traceId: 'tree',
          name: `${SERVICE}/${pair.method}`,
          start: expect.stringMatching(/^\d{4}-.*\.\d{3}Z$/),
          durationMs: expect.any(Number),
        },
      });
    }
    expect(calls.find(({ kind }) => kind === 'provider')?.peer).toMatch(/^127\.0\.0\.1:\d+$/);
    expect(calls.find(({ error }) => error)?.error).toContain('sold out');
    expect(JSON.stringify(lines)).not.toContain('secret');
  });
}
