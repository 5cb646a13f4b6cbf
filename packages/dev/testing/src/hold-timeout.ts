import { AsyncResource } from 'node:async_hooks';
import { closeAfterTest } from './close-after-test';

const HOUR = 3_600_000;

export interface HeldTimeout {
  /** Give this to a host as its timeout. No machine is slow enough to meet it. */
  readonly ms: number;
  /** Fires the oldest timer that is waiting for `ms`: a caller's, which precedes its callee's. */
  expire(): void;
}

let held = 0;

/** Lets a test decide when a call's time runs out. Each one held in a test has its own `ms`. */
export function holdTimeout(): HeldTimeout {
  const ms = (2 + held++) * HOUR;
  const waiting = new Map<unknown, () => void>();
  const { setTimeout: set, clearTimeout: clear } = globalThis;

  function hold(fn: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): NodeJS.Timeout {
    const timer = set(fn, delay, ...args);
    // Some hosts subtract the time that has passed.
    if (Math.abs(ms - delay) < HOUR / 2) {
      waiting.set(
        timer.unref(),
        AsyncResource.bind(() => (clear(timer), fn(...args))),
      );
    }
    return timer;
  }
  Object.assign(globalThis, {
    setTimeout: hold,
    clearTimeout: (timer: NodeJS.Timeout) => (waiting.delete(timer), clear(timer)),
  });
  closeAfterTest({
    close: () => (held--, Object.assign(globalThis, { setTimeout: set, clearTimeout: clear })),
  });

  return {
    ms,
    expire() {
      const [oldest] = waiting;
      if (!oldest) throw new Error('No timer is waiting for the held timeout.');
      waiting.delete(oldest[0]);
      oldest[1]();
    },
  };
}
