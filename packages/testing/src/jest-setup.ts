import { setMaxListeners } from 'node:events';
import { getTraceId } from '@dubbo-trace/core';
import { closeAll } from './close-after-test';
import { forceLoopback } from './loopback';

forceLoopback();
// dubbo-js adds a listener for each client, and Triple one for each call made while connecting.
setMaxListeners(2000);

afterEach(async () => {
  await closeAll();
  expect(getTraceId()).toBeUndefined();
});
