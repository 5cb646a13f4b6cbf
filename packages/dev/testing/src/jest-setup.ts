import { setMaxListeners } from 'node:events';
import { getTraceId } from '@dubbo-trace/core';
import { closeAll } from './close-after-test';
import { forceLoopback } from './loopback';

forceLoopback();
// dubbo-js adds a listener for each client, and Triple one for each call made while connecting.
setMaxListeners(2000);

// toEqual takes ['abc', undefined] for ['abc'], and a missing id is just what the tests look for.
(expect as typeof expect & { addEqualityTesters(testers: unknown[]): void }).addEqualityTesters([
  (a: unknown, b: unknown) =>
    Array.isArray(a) && Array.isArray(b) && a.length !== b.length ? false : undefined,
]);

afterEach(async () => {
  await closeAll();
  expect(getTraceId()).toBeUndefined();
});
