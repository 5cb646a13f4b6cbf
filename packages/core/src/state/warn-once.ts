import type { Warn } from '../base/warning';
import { withoutSecrets } from '../base/without-secrets';
import { processState } from './shared-state';

const MAX_SUBJECTS = 20;
let subjects = 0;

function emitOnce(key: string, ...[code, message, cause]: Parameters<Warn>): boolean {
  if (processState.warned.has(key)) return false;
  processState.warned.add(key);
  // Given as text: under Jest, Node takes an Error from the test's realm for a wrong argument.
  const detail =
    cause instanceof Error
      ? `Cause: ${JSON.stringify(withoutSecrets(String(cause.message)))}`
      : undefined;
  process.emitWarning(message, { type: 'TraceWarning', code, detail });
  return true;
}

/** The default reporter: each code once in the process, whichever copy has it first. */
export const warnOnce: Warn = (code, message, cause) => void emitOnce(code, code, message, cause);

/** The same, but once for each subject, up to a limit. */
export const warnOnceAbout =
  (subject: string): Warn =>
  (code, message, cause) => {
    if (subjects < MAX_SUBJECTS && emitOnce(`${code} ${subject}`, code, message, cause)) subjects++;
  };
