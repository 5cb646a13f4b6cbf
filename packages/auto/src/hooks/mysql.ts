import { bindEmitter } from '@dubbo-trace/core/host-tools';
import { captureContext, detachConnection } from '@dubbo-trace/core/internal';
import type { Hook, Loose } from '../loading/hook';
import { BIND_BY_HAND, bindCallbacksOf, bound } from './callbacks';
import { wrapMember } from './patching';

/** In both drivers, whatever a connection is asked to do is queued as an emitter with a callback. */
function bindCommands(prototype: object, enqueue: string, callback: string): void {
  wrapMember(prototype, enqueue, (call, args, self) => {
    const [command] = args;
    detachConnection(self);
    if (typeof command?.emit === 'function') bindEmitter(command, captureContext());
    if (command?.[callback]) command[callback] = bound(command[callback]);
    return call(...args);
  });
}

const hook = (library: string, file: string, patch: (prototype: Loose) => void): Hook => ({
  library,
  files: [file],
  byHand: BIND_BY_HAND,
  patch: ({ exports }) => patch(exports.prototype),
});

/** A pool's queries, and those of a cluster of pools, go through getConnection(). */
const bindPool = (prototype: object): void => bindCallbacksOf(prototype, ['getConnection', 'end']);

export const mysql: readonly Hook[] = [
  hook('mysql', 'lib/protocol/Protocol.js', (p) => bindCommands(p, '_enqueue', '_callback')),
  hook('mysql', 'lib/Connection.js', (p) => bindCallbacksOf(p, ['connect'])),
  hook('mysql', 'lib/Pool.js', bindPool),
  hook('mysql2', 'lib/connection.js', (prototype) => {
    bindCommands(prototype, 'addCommand', 'onResult');
    bindCallbacksOf(prototype, ['connect', 'end']);
  }),
  hook('mysql2', 'lib/pool.js', bindPool),
];
