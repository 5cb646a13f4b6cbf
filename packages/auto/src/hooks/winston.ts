import { loadWinston } from '../adapters';
import type { Hook } from '../loading/hook';
import { fallback } from '../settings';
import { wrapMember } from './patching';

/** The default logger and those of a container are made here too. */
export const winston: Hook = {
  library: 'winston',
  files: ['lib/winston/create-logger.js'],
  byHand: 'traceWinston(logger), from dubbo-trace/winston, or add logFields() to each line',
  patch(loaded, attempt) {
    wrapMember(loaded, 'exports', (create, args) => {
      const logger = create(...args);
      attempt(() => loadWinston().traceWinston(logger, fallback()));
      return logger;
    });
  },
};
