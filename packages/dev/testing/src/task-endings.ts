import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Journal } from './journal';

type Then = (resolve: (value: unknown) => void, reject?: (error: unknown) => void) => unknown;

/** As a query builder is: it does nothing until `then` is called, and is no native promise. */
function lazy(work: () => Promise<unknown>): object {
  const then: Then = (resolve, reject) => work().then(resolve, reject);
  return { then, catch: (reject: () => void) => work().catch(reject) };
}

function circle(): object {
  const order = {};
  return Object.assign(order, { order });
}

/** The ways in which a handler of any host can end. */
export function taskEndings(journal: Journal): Record<string, () => unknown> {
  const after = (end: () => unknown) => async (): Promise<unknown> => {
    await nextTurn();
    journal.noteWork();
    return end();
  };
  const fail = (): never => {
    throw new RangeError('sold out');
  };
  return {
    returns: () => journal.noteWork(),
    resolves: after(() => ({ at: new Date(), items: new Map([[1, Buffer.alloc(2)]]) })),
    throws: () => (journal.noteWork(), fail()),
    rejects: after(fail),
    'rejects with a timeout of its own': after(() =>
      Promise.reject(Object.assign(new Error('slow'), { name: 'TimeoutError' })),
    ),
    'returns a lazy query': () => lazy(after(() => 7)),
    'returns a lazy query that fails': () => lazy(after(fail)),
    'returns a function': after(() => ({ rows: [{ next: () => 1 }] })),
    'returns a BigInt': after(() => ({ id: 1n })),
    'returns a circle': after(circle),
    'returns a circle that has toJSON': after(() =>
      Object.defineProperty(circle(), 'toJSON', { value: () => 'order' }),
    ),
    'returns one object twice': after(() => Array(2).fill({ id: 1 })),
  };
}
