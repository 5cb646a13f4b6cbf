import { AsyncLocalStorage } from 'node:async_hooks';
import type { Scope } from './scope';

interface ProcessState {
  readonly storage: AsyncLocalStorage<Scope | undefined>;
  /** The codes that the default reporter has emitted already. */
  readonly warned: Set<string>;
}

// Every copy of this package in a process meets here. The version covers ProcessState, Scope and
// all that a Scope refers to: fields may be added under it, but not changed or removed.
const KEY = Symbol.for('dubbo-trace.state.v1');

const holder = globalThis as { [KEY]?: ProcessState };

export const processState: ProcessState = (holder[KEY] ??= {
  storage: new AsyncLocalStorage(),
  warned: new Set(),
});
