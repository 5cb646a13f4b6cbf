import { randomBytes } from 'node:crypto';

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

export const randomHex = (digits: number): string => randomBytes(digits / 2).toString('hex');

/** Inputs are drawn in turn from this many, so that no call repeats the one before. */
export const INPUTS = 1024;

export const TRACE_IDS: readonly string[] = Array.from({ length: INPUTS }, () => randomHex(32));

export const traceIdOf = (n: number): string => TRACE_IDS[n % INPUTS] as string;

export function check(isRight: boolean): void {
  if (!isRight) throw new Error('A case did not produce its id, so its figure would mean nothing.');
}

/** Nanoseconds for each call of `work`, which says whether it got the right answer. */
export function nanosPerCall(work: (n: number) => boolean, batch = 50_000): number {
  const times: number[] = [];
  for (let round = 0; round < 10; round++) {
    const start = performance.now();
    for (let n = 0; n < batch; n++) check(work(n));
    times.push(((performance.now() - start) * 1e6) / batch);
  }
  // The first rounds warm up the compiler.
  return median(times.slice(3));
}

const WARM_UP_MS = 1500;
const SLICE_MS = 200;
const SLICES = 9;

/** Completed calls a second, with `inFlight` of them under way at any time. */
export async function callsPerSecond(
  inFlight: number,
  call: (n: number, lane: number) => Promise<boolean>,
): Promise<number> {
  let started = 0;
  async function runFor(duration: number): Promise<number> {
    const [start, before] = [performance.now(), started];
    const lanes = Array.from({ length: inFlight }, async (_, lane) => {
      while (performance.now() - start < duration) check(await call(started++, lane));
    });
    await Promise.all(lanes);
    return ((started - before) * 1000) / (performance.now() - start);
  }
  await runFor(WARM_UP_MS);
  const rates: number[] = [];
  while (rates.length < SLICES) rates.push(await runFor(SLICE_MS));
  return median(rates);
}
