import { hostList } from '@dubbo-trace/core/host-tools';
import { asFallback, setProcessOptions, type Config } from '@dubbo-trace/core/internal';
import type { HttpTraceOptions } from '@dubbo-trace/http';
import { createHttpConfig } from '@dubbo-trace/http/internal';
import { recorderFor, type RecordOptions } from './records';

interface Options extends HttpTraceOptions, RecordOptions {
  readonly httpHosts?: readonly string[] | undefined;
  readonly skip?: readonly string[] | undefined;
  readonly console?: boolean | undefined;
  readonly debug?: boolean | undefined;
}

/** What the preload's own parts need of the options. The adapters get theirs from core. */
export interface Settings {
  readonly config: Config;
  readonly isListed: (url: URL) => boolean;
  readonly skip: readonly string[];
  readonly console: boolean;
  readonly debug: boolean;
}

let current: Settings;

/** Ask at each use, since a preload file of the app's may follow the flag. */
export const settings = (): Settings => current;

/** Options for an adapter: those of the process, yielding to a line of the app's own. */
export const fallback = (): object => asFallback({});

export function useOptions(options: Options): void {
  const { httpHosts = [], skip = [], console = false, debug = false } = options;
  setProcessOptions({ ...options, onCall: recorderFor(options) });
  const config = createHttpConfig(fallback());
  current = { config, isListed: hostList(httpHosts), skip, console, debug };
}
