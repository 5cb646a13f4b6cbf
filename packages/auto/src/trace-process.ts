import { traceServers } from '@dubbo-trace/http/internal';
import { traceConsole } from './console';
import { HOOKS } from './hooks';
import { watchLibraries } from './loading/watch-libraries';
import { checkProcessOptions, type ProcessTraceOptions } from './options/process-options';
import { traceNodeRequests } from './outgoing/node-requests';
import { traceUndici } from './outgoing/undici-requests';
import { note } from './report';
import { useOptions } from './settings';

/** Where the first copy of this package leaves its `apply`, so that a second patches nothing again. */
const APPLY: unique symbol = Symbol.for('dubbo-trace.auto');
const shared = globalThis as { [APPLY]?: typeof apply };

const installed = new Set<() => void>();

function once(install: () => void): void {
  if (installed.has(install)) return;
  installed.add(install);
  install();
}

const watchHooks = (): void => watchLibraries(HOOKS);

function apply(options: ProcessTraceOptions): void {
  const { httpHosts = [], skip = [], debug } = options;
  useOptions(options);
  const tracesHttp = !skip.includes('http');
  if (tracesHttp) traceServers();
  note(
    `${tracesHttp ? 'traced' : 'left alone, as it is skipped:'} node:http, https and http2 servers`,
  );
  // To tell of the hosts that are not listed, requests have to be watched even with no list.
  if (httpHosts.length > 0 || debug) {
    if (tracesHttp) once(traceNodeRequests);
    if (!skip.includes('undici')) once(traceUndici);
  }
  if (options.console) once(traceConsole);
  once(watchHooks);
}

export const isProcessTraced = (): boolean => shared[APPLY] !== undefined;

/**
 * Traces the servers, clients, loggers and database callbacks of this thread. Call it in a preload
 * file, before any of them is loaded. A later call gives its options to whatever is made after it.
 *
 * @example
 * traceProcess({ httpHosts: ['*.svc.cluster.local'], trust: (req) => isInternal(req) });
 */
export function traceProcess(options: ProcessTraceOptions = {}): void {
  checkProcessOptions(options);
  (shared[APPLY] ??= apply)(options);
}
