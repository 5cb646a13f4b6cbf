import type { CallRecord } from '../base/call-record';
import { processState } from '../state/shared-state';

const matches = (path: string, pattern: string): boolean =>
  pattern.endsWith('*') ? path.startsWith(pattern.slice(0, -1)) : path === pattern;

/** Whether the process's `quietPaths` has a served request's path, or a call's `/service/method`. */
export function isQuiet(kind: CallRecord['traceCall']['kind'], name: string): boolean {
  const patterns = processState.processOptions?.quietPaths as readonly string[] | undefined;
  if (!patterns || (kind !== 'http-server' && kind !== 'provider')) return false;
  const path = kind === 'provider' ? `/${name}` : name.slice(name.indexOf(' ') + 1);
  return patterns.some((pattern) => matches(path, pattern));
}
