// Requests are traced on undici's channels. A pool with a limit keeps those that have to wait, and
// makes each in the context of whichever request ended before it.
import { captureContext, type Runner } from '@dubbo-trace/core/internal';
import type { Hook } from '../loading/hook';
import { BY_HAND } from '../outgoing/listed-request';
import { wrapMember } from './patching';

const callers = new WeakMap<object, Runner>();

const hook = (file: string, patch: NonNullable<Hook['patch']>): Hook => ({
  library: 'undici',
  files: [`lib/dispatcher/${file}`, `lib/${file}`],
  byHand: BY_HAND,
  patch,
});

export const undici: readonly Hook[] = [
  hook('pool-base.js', ({ exports: { PoolBase } }) => {
    const symbols = Object.getOwnPropertySymbols(PoolBase.prototype);
    const dispatch = symbols.find(({ description }) => description === 'dispatch') ?? 'kDispatch';
    wrapMember(PoolBase.prototype, dispatch, (call, args) => {
      callers.set(args[1], captureContext());
      return call(...args);
    });
  }),
  hook('dispatcher-base.js', ({ exports }) =>
    wrapMember(exports.prototype, 'dispatch', (call, args) => {
      const inCaller = callers.get(args[1]);
      callers.delete(args[1]);
      return inCaller ? inCaller(() => call(...args)) : call(...args);
    }),
  ),
];
