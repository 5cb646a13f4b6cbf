import { setTimeout as delay } from 'node:timers/promises';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import type { Consumer, Installs } from '../hosts/host';
import { holdTimeout } from '../hold-timeout';
import { gate, never, recordLog } from '../recorders';
import type { Pair } from './pair';

/** Calls, and gives the error without its ports and times, once the catch block has logged. */
function failureOf(consumer: Consumer, input: string): Promise<string> {
  const { log, lines } = recordLog();
  return withTrace({ traceId: `id-${input}` }, async () => {
    try {
      return `no error: ${await consumer.echo(input)}`;
    } catch (error) {
      log.error('failed');
      expect(lines).toMatchObject([{ traceId: `id-${input}` }]);
      return String(error).replace(/[\d.]+/g, 'N');
    }
  });
}

/**
 * Hosts give no event when they have reconnected, so this asks until they have. A call that went to
 * the dead connection may never settle, so none is waited for.
 */
async function echoOnceConnected(consumer: Consumer, input: string): Promise<string> {
  let answer: string | undefined;
  for (let attempts = 1000; attempts > 0 && answer === undefined; attempts--) {
    consumer.echo(input).then(
      (result) => (answer = result),
      () => undefined,
    );
    await delay(50);
  }
  return answer ?? 'never connected';
}

const TRACED_AND_NOT: Installs[] = [[{}], []];

export function failureSuite(pair: Pair): void {
  test("a handler's error reaches the caller as it does without the filters", async () => {
    const [traced, untraced] = await Promise.all(
      TRACED_AND_NOT.map(async (installs) => {
        const provider = await pair.serve(() => Promise.reject(new Error('sold out')), {
          installs,
        });
        return failureOf(pair.connect(provider, { installs }), 'error');
      }),
    );
    expect(traced).toContain('sold out');
    expect(traced).toBe(untraced);
  });

  test('a timeout reaches the caller as it does without the filters', async () => {
    const [traced, untraced] = await Promise.all(
      TRACED_AND_NOT.map(async (installs) => {
        const [arrived, timeout] = [gate(), holdTimeout()];
        const provider = await pair.serve(() => (arrived.open(), never()), { installs });
        const consumer = pair.connect(provider, { installs, timeoutMs: timeout.ms });
        const failure = failureOf(consumer, 'slow');
        await arrived.opened;
        timeout.expire();
        return failure;
      }),
    );
    // grpc-js goes on to list those steps of the call that took a millisecond or more.
    const kindOf = (failure = ''): string => failure.replace(/ after .*/, '');
    expect(traced).toMatch(/timeout|deadline|no response|invoke/i);
    expect(kindOf(traced)).toBe(kindOf(untraced));
  });

  test('a provider restart fails the call in flight as without the filters, and ids go on', async () => {
    const [traced, untraced] = await Promise.all(
      TRACED_AND_NOT.map(async (installs) => {
        const [arrived, timeout] = [gate(), holdTimeout()];
        const handler = async (input: string): Promise<string> => {
          if (input !== 'in-flight') return getTraceId() ?? 'no trace';
          arrived.open();
          return never();
        };
        const provider = await pair.serve(handler, { installs });
        const consumer = pair.connect(provider, { installs, timeoutMs: timeout.ms });
        const failure = failureOf(consumer, 'in-flight');
        await arrived.opened;
        await provider.close();
        if (pair.consumer.missesDrops) timeout.expire();
        await failure;
        await pair.serve(handler, { installs, port: provider.port });
        const id = await withTrace({ traceId: 'after' }, () =>
          echoOnceConnected(consumer, 'again'),
        );
        return { failure: await failure, id };
      }),
    );
    expect(traced?.failure).not.toContain('no error');
    expect(traced).toEqual({ failure: untraced?.failure, id: 'after' });
  });
}
