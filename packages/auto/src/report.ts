import { isMainThread, threadId } from 'node:worker_threads';
import { warnOnceAbout } from '@dubbo-trace/core/internal';
import { settings } from './settings';

/** An app may call any number of hosts. */
const MAX_REMEMBERED = 500;
const told = new Set<string>();

const isNews = (message: string): boolean =>
  !told.has(message) && told.size < MAX_REMEMBERED && Boolean(told.add(message));

export function say(message: string): void {
  process.stderr.write(`dubbo-trace${isMainThread ? '' : ` (thread ${threadId})`}: ${message}\n`);
}

/** A line of the option `debug`, once. */
export function note(message: string): void {
  if (settings().debug && isNews(message)) say(message);
}

/** Warns once that `subject` is not traced. `remedy` follows "Write". */
export function warnNotTraced(subject: string, reason: string, remedy: string): void {
  const { config } = settings();
  const message = `${subject} is not traced: ${reason}. Write ${remedy}.`;
  if (!isNews(message)) return;
  note(`left alone: ${subject}, as ${reason}`);
  (config.hasOwnWarn ? config.warn : warnOnceAbout(message))('DUBBO_TRACE_NOT_TRACED', message);
}
