import { isHostPattern } from '@dubbo-trace/core/host-tools';
import { createHeaderConfig, type OptionRules } from '@dubbo-trace/core/internal';
import type { HttpTraceOptions } from '@dubbo-trace/http';
import { createHttpConfig } from '@dubbo-trace/http/internal';
import { HOOKS } from '../hooks';

/** What a line of the app's own leaves out, it takes from these. */
export interface ProcessTraceOptions extends HttpTraceOptions {
  /** The hosts that get the context over HTTP: `'orders'`, `'orders:8080'`, `'*.internal'`. Default: none. */
  httpHosts?: readonly string[] | undefined;
  /** Packages to leave alone. `'http'` is Node's servers and requests, and `'undici'` covers `fetch`. */
  skip?: readonly string[] | undefined;
  /** Paths that write no record, such as `'/healthz'`, `'/assets/*'` or `'/grpc.health.v1.Health/*'`. */
  quietPaths?: readonly string[] | undefined;
  /** The name in the records on stdout. Default: that of the app's package. */
  service?: string | undefined;
  /** Writes call records to stdout, as JSON lines. Default: `false`. */
  callRecords?: boolean | undefined;
  /** Puts the id on the lines that `console` prints inside a trace. Default: `false`. */
  console?: boolean | undefined;
  /** Lists on stderr what is traced and what is left alone. Default: `false`. */
  debug?: boolean | undefined;
}

const SKIPPABLE = ['http', ...new Set(HOOKS.map(({ library }) => library))];

const listOf =
  (isValid: (entry: string) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every((entry) => typeof entry === 'string' && isValid(entry));

const SWITCH: OptionRules[string] = [(value) => typeof value === 'boolean', 'true or false'];

const OF_THE_EDGE: OptionRules[string] = [() => true, 'what the edge takes'];

const OWN_RULES: OptionRules = {
  echo: OF_THE_EDGE,
  trust: OF_THE_EDGE,
  httpHosts: [listOf(isHostPattern), 'a list of hosts, such as orders:8080 or *.internal'],
  skip: [listOf((name) => SKIPPABLE.includes(name)), `a list of these: ${SKIPPABLE.join(', ')}`],
  quietPaths: [
    listOf((path) => /^\/[^\s?#*]*\*?$/.test(path)),
    'a list of paths, such as /healthz or /assets/*',
  ],
  service: [(value) => typeof value === 'string' && value !== '', 'a name'],
  callRecords: SWITCH,
  console: SWITCH,
  debug: SWITCH,
};

/** Throws for a wrong option. */
export function checkProcessOptions(options: ProcessTraceOptions): void {
  createHeaderConfig(options, OWN_RULES);
  createHttpConfig({ echo: options.echo, trust: options.trust });
}
