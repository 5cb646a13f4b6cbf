import { setImmediate as nextTurn } from 'node:timers/promises';
import { RpcContext, withTrace } from '@dubbo-trace/core';
import { closeAll } from '../close-after-test';
import { holdTimeout } from '../hold-timeout';
import type { ProviderSetup } from '../hosts/host';
import { gate, recordCalls, type CallRecorder } from '../recorders';
import { relayTo, type Relay } from '../relay';
import type { Pair } from './pair';

/** Neither hessian nor any protobuf library can write this. */
const UNENCODABLE = {
  get broken(): never {
    throw new Error('cannot be read');
  },
  toString(): never {
    throw new Error('cannot be read');
  },
} as unknown as string;

interface Rig extends CallRecorder {
  readonly relay: Relay;
  /** Settles once the handler is at work, and checks that nothing has been recorded by then. */
  atWork(): Promise<void>;
  /** Lets the handler go on. */
  release(): void;
  expire(): void;
  closeProvider(): Promise<void>;
}

interface Ending {
  readonly setup?: Partial<ProviderSetup>;
  /** What the handler does once it is released. */
  readonly answer?: () => unknown;
  /** Brings the call to its end. By default, that is left to the handler. */
  readonly act?: (rig: Rig) => Promise<void>;
}

interface Outcome {
  readonly caller: string;
  readonly consumer: readonly string[];
  readonly provider: readonly string[];
}

const SUCCESS: Outcome = { caller: 'ok', consumer: ['ok'], provider: ['ok'] };
const FAILURE: Outcome = { caller: 'failed', consumer: ['failed'], provider: ['failed'] };

async function letHandlerEnd({ atWork, release }: Rig): Promise<void> {
  await atWork();
  release();
}

/** Makes one call, and gives what its caller saw and all that was recorded of it. */
async function outcomeOf(pair: Pair, ending: Ending): Promise<Outcome> {
  const { setup, answer = () => 'done', act = letHandlerEnd } = ending;
  const [recorder, arrived, released, timeout] = [recordCalls(), gate(), gate(), holdTimeout()];
  const installs = [{ onCall: recorder.onCall }];
  const handler = (): Promise<string> =>
    (arrived.open(), released.opened.then(answer)) as Promise<string>;
  const provider = await pair.serve(handler, { installs, ...setup });
  const relay = await relayTo(provider.port);
  const { echo } = pair.connect(relay, { installs, timeoutMs: timeout.ms });

  const seen = withTrace({ traceId: 'abc' }, () => echo('go')).then(
    () => 'ok',
    () => 'failed',
  );
  await act({
    ...recorder,
    relay,
    atWork: () => arrived.opened.then(nextTurn).then(() => expect(recorder.calls).toEqual([])),
    release: released.open,
    expire: timeout.expire,
    closeProvider: provider.close,
  });
  const caller = await seen;
  await recorder.first('provider');
  // A second record would come by the time that both sides have closed.
  await closeAll();

  for (const call of recorder.calls) expect(call).toMatchObject({ traceId: 'abc', place: '0.1' });
  const recorded = (side: string): string[] =>
    recorder.calls
      .filter(({ kind }) => kind === side)
      .map(({ error }) => (error ? 'failed' : 'ok'));
  return { caller, consumer: recorded('consumer'), provider: recorded('provider') };
}

/**
 * The ways in which a call can end on any host. Each side has one record, which does not end before
 * its work and agrees with what the other side saw. A protocol's own ways are with its provider.
 */
export function outcomeSuite(pair: Pair): void {
  const { consumer, provider } = pair;

  const breakWith =
    (cut: (rig: Rig) => Promise<unknown>) =>
    async (rig: Rig): Promise<void> => {
      await rig.atWork();
      await cut(rig);
      if (consumer.missesDrops) rig.expire();
      rig.release();
    };

  describe('the records of a call', () => {
    // dubbo-node prints an error when it has nobody to answer.
    let printing: jest.SpyInstance;
    beforeEach(() => (printing = jest.spyOn(console, 'error').mockReturnValue()));
    afterEach(() => printing.mockRestore());

    test('that is answered', async () => {
      expect(await outcomeOf(pair, {})).toEqual(SUCCESS);
    });

    test.each([
      ['an Error', new Error('sold out')],
      ['an Error with the code 0', Object.assign(new Error('sold out'), { code: 0 })],
      ['a plain object', { message: 'sold out' }],
    ])('whose handler throws %s', async (_, error) => {
      expect(await outcomeOf(pair, { answer: () => Promise.reject(error) })).toEqual(FAILURE);
    });

    test('whose handler returns an Error, which only some hosts send as one', async () => {
      const outcome = await outcomeOf(pair, { answer: () => new Error('sold out') });
      expect(outcome).toEqual(outcome.caller === 'ok' ? SUCCESS : FAILURE);
    });

    test('whose result cannot be encoded', async () => {
      async function act(rig: Rig): Promise<void> {
        await letHandlerEnd(rig);
        if (provider.givesUpSilently) await rig.first('provider').then(rig.expire);
      }
      expect(await outcomeOf(pair, { answer: () => UNENCODABLE, act })).toEqual(FAILURE);
    });

    test.each(['service', 'method'] as const)('to an unknown %s', async (lacks) => {
      const outcome = await outcomeOf(pair, { setup: { lacks }, act: () => nextTurn() });
      expect(outcome).toEqual(FAILURE);
    });

    test('whose connection drops', async () => {
      expect(await outcomeOf(pair, { act: breakWith((rig) => rig.relay.cut()) })).toEqual(FAILURE);
    });

    test('whose server closes', async () => {
      const act = breakWith((rig) => rig.closeProvider().then(rig.relay.cut));
      expect(await outcomeOf(pair, { act })).toEqual(FAILURE);
    });

    test('that times out, of which a provider hears only on HTTP/2', async () => {
      async function act({ atWork, expire, first, release }: Rig): Promise<void> {
        await atWork();
        expire();
        await first(provider.hearsOfTimeouts ? 'provider' : 'consumer');
        release();
      }
      expect(await outcomeOf(pair, { act })).toEqual(
        provider.hearsOfTimeouts ? FAILURE : { ...FAILURE, provider: ['ok'] },
      );
    });

    test('whose argument cannot be encoded', async () => {
      const { calls, onCall } = recordCalls();
      const { echo } = pair.connect(await pair.serve(async () => 'done'), {
        installs: [{ onCall }],
        timeoutMs: holdTimeout().ms,
      });
      // On a cold connection, dubbo-js encodes in the socket's event and so ends the process.
      await echo('warm');
      await expect(echo(UNENCODABLE)).rejects.toBeDefined();
      expect(calls.map(({ error }) => error)).toEqual([undefined, expect.any(String)]);
    });

    test("whose error names a URL hold neither the URL's password nor its query", async () => {
      const { calls, onCall, first } = recordCalls();
      const error = new Error('request to http://app:secret@pay.test/charge?key=secret failed');
      const { echo } = await pair.link(() => Promise.reject(error), { onCall });
      await expect(echo('go')).rejects.toThrow('secret');
      expect((await first('provider')).error).toContain('pay.test/charge');
      expect(JSON.stringify(calls)).not.toContain('secret');
    });
  });

  test('work that is left running after an error with the code 1 has no deadline', async () => {
    const [{ onCall, first }, answered] = [recordCalls(), gate()];
    let remaining: Promise<number | undefined> | undefined;
    async function handler(): Promise<string> {
      expect(RpcContext.getRemainingMs()).toBeGreaterThan(0);
      remaining = answered.opened.then(RpcContext.getRemainingMs);
      throw Object.assign(new Error('sold out'), { code: 1 });
    }
    const served = await pair.serve(handler, { installs: [{ deadline: true, onCall }] });
    const { echo } = pair.connect(served, { attachments: { _TO: '3600000' } });
    await expect(echo('go')).rejects.toThrow('sold out');
    await first('provider');
    answered.open();
    await expect(remaining).resolves.toBeUndefined();
  });
}
