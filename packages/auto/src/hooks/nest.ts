import { logFields } from '@dubbo-trace/core';
import { idForConsole, labelOf } from '../console';
import type { Hook } from '../loading/hook';
import { settings } from '../settings';
import { wrapMember } from './patching';

/** Where formatMessage() takes the "[OrdersService] " that comes before the message. */
const CONTEXT = 4;

/** Nest's own logger is a console that writes to stdout by itself, so the same option marks it. */
export const nest: Hook = {
  library: '@nestjs/common',
  files: ['services/console-logger.service.js'],
  byHand: 'a ConsoleLogger whose formatContext() adds getTraceId(), from dubbo-trace',
  remark: 'its ConsoleLogger has the id where DUBBO_TRACE_CONSOLE=1',
  patch({ exports }) {
    if (!settings().console) return;
    const { prototype } = exports.ConsoleLogger;
    wrapMember(prototype, 'formatMessage', (format, args) => {
      const traceId = idForConsole();
      // A subclass of the app's may have put it there.
      if (traceId && !String(args[CONTEXT]).includes(traceId)) {
        args[CONTEXT] = labelOf(traceId) + args[CONTEXT];
      }
      return format(...args);
    });
    // Older versions print no JSON.
    if (!prototype.getJsonLogObject) return;
    wrapMember(prototype, 'getJsonLogObject', (build, args) =>
      idForConsole() ? { ...logFields(), ...build(...args) } : build(...args),
    );
  },
};
