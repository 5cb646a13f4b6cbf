import { logFields } from '@dubbo-trace/core';
import type { Hook } from '../loading/hook';
import { wrapMember } from './patching';

/** An event is sent on as it is logged, and its context goes with it to a cluster's primary. */
export const log4js: Hook = {
  library: 'log4js',
  files: ['lib/clustering.js'],
  byHand: 'a layout with a token that gives logFields(), from dubbo-trace',
  remark: 'traced, for a layout that has %X{traceId}',
  patch({ exports }) {
    wrapMember(exports, 'send', (send, [event, ...rest]) => {
      if (event?.context) event.context = { ...logFields(), ...event.context };
      return send(event, ...rest);
    });
  },
};
