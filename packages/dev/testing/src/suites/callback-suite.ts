import { getTraceId, withTrace } from '@dubbo-trace/core';
import { closeAfterTest } from '../close-after-test';

/** What a rig calls from each place where its host runs the user's code. */
export interface Probe {
  /** Code that runs for one call. `owner` is what `call` was given: send it as the payload. */
  own(place: string, owner: string): void;
  /** Code that belongs to a connection, a timer or a thread. */
  shared(place: string): void;
}

/** A traced host, with a probe in every hook that it offers. */
export interface CallbackRig {
  /** Makes its call synchronously, and settles once the call is over, even if it is meant to fail. */
  call(owner: string): PromiseLike<unknown>;
  /** Drops the connection or thread, and settles once a call would get a new one. */
  disconnect(): PromiseLike<unknown>;
  close(): unknown;
}

export interface CallbackHost {
  readonly name: string;
  /** Every call must reach each of these. The test waits for those that come late. */
  readonly own: readonly string[];
  /** Each of these must have been reached by the time that a rig has reconnected. */
  readonly shared?: readonly string[];
  /** Leaves the connection unopened, if the host can. */
  start(probe: Probe): CallbackRig | Promise<CallbackRig>;
}

interface Sighting {
  readonly place: string;
  readonly owner: string | undefined;
  readonly id: string | undefined;
}

interface Watch {
  readonly rig: CallbackRig;
  callTogether(...owners: string[]): Promise<void>;
  expectPlaces(places: readonly string[], owner?: string): Promise<void>;
}

async function watch(host: CallbackHost): Promise<Watch> {
  const sightings: Sighting[] = [];
  const waiting: (() => void)[] = [];
  function see(place: string, owner?: string): void {
    sightings.push({ place, owner, id: getTraceId() });
    for (const wake of waiting.splice(0)) wake();
  }

  async function expectPlaces(places: readonly string[], owner?: string): Promise<void> {
    const isMissing = (place: string): boolean =>
      !sightings.some((seen) => seen.place === place && seen.owner === owner);
    while (places.some(isMissing)) {
      await new Promise<void>((wake, fail) => {
        const missing = `Never reached: ${places.filter(isMissing).join(', ')}`;
        // Only to say more than the runner would, just before that gives up.
        const timer = setTimeout(() => fail(new Error(missing)), 55_000);
        waiting.push(() => wake(clearTimeout(timer)));
      });
    }
    const wrong = sightings.filter((seen) => seen.id !== seen.owner);
    const lines = wrong.map((seen) => `${seen.place} of ${seen.owner} ran under ${seen.id}`);
    expect([...new Set(lines)]).toEqual([]);
  }

  const rig = closeAfterTest(await host.start({ own: see, shared: (place) => see(place) }));
  async function callTogether(...owners: string[]): Promise<void> {
    await Promise.all(
      owners.map((traceId) => withTrace({ traceId }, async () => rig.call(traceId))),
    );
    for (const owner of owners) await expectPlaces(host.own, owner);
  }
  return { rig, callTogether, expectPlaces };
}

/** A call's callbacks run under its own id, and whatever calls share runs under none. */
export function describeCallbacks(host: CallbackHost): void {
  describe(`callbacks of ${host.name}`, () => {
    test('have the right id on a cold, a warm, a pipelined and a new connection', async () => {
      const { rig, callTogether, expectPlaces } = await watch(host);
      await callTogether('cold-1', 'cold-2', 'cold-3');
      await callTogether('warm-1');
      await callTogether('warm-2');
      await callTogether(...Array.from({ length: 8 }, (_, n) => `pipelined-${n}`));
      await rig.disconnect();
      await callTogether('reconnected-1', 'reconnected-2');
      await callTogether('warm-3');
      await expectPlaces(host.shared ?? []);
    });

    test('have the right id on a host that was set up inside a request', async () => {
      const { callTogether } = await withTrace({ traceId: 'set-up' }, () => watch(host));
      await callTogether('first', 'second');
      await callTogether('third');
    });
  });
}
