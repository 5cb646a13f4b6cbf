// A driver calls back from its socket, in the context of whoever opened that. These give each
// callback the very context of its own call, be that a trace or none.
import { wrapFunction } from '@dubbo-trace/core/host-tools';
import { captureContext, detachConnection } from '@dubbo-trace/core/internal';
import type { Loose } from '../loading/hook';
import { wrapMember } from './patching';

export const BIND_BY_HAND = 'bind(callback) around each callback, from dubbo-trace';

/** Anything but a function is given back as it is. */
export const bound = (value: Loose): Loose =>
  typeof value === 'function' ? wrapFunction(value, captureContext()) : value;

/** For a connection or a pool. Its own events belong to no request. */
export function bindCallbacksOf(prototype: object, methods: readonly string[]): void {
  for (const method of methods) {
    wrapMember(prototype, method, (call, args, self) => {
      if (typeof self?.emit === 'function') detachConnection(self);
      return call(...args.map(bound));
    });
  }
}
