import type { CallRecord, TraceOptions, TraceWarning } from '@dubbo-trace/core';
import { isHostPattern } from '@dubbo-trace/core/host-tools';
import { createConfig, type Config, type OptionRules } from '@dubbo-trace/core/internal';
import type { HttpTraceOptions } from '@dubbo-trace/http';

/** What `config.dubboTrace` takes. A config file cannot reach the app, so callbacks are given it. */
export interface EggTraceOptions<App = unknown> extends Omit<
  HttpTraceOptions,
  'onCall' | 'onWarning'
> {
  /**
   * The hosts that `ctx.curl` and `app.curl` send the context to: `'stock.internal'`,
   * `'10.0.0.7:7001'` or `'*.svc.cluster.local'`. Default: none.
   */
  curlHosts?: readonly string[] | undefined;
  /**
   * Gets a record when a call, request, schedule or background task ends, inside its trace.
   *
   * @example
   * onCall: (call, app) => app.logger.info(call)
   */
  onCall?: ((record: CallRecord, app: App) => unknown) | undefined;
  /** Gets every warning. Default: `process.emitWarning`, once for each code. */
  onWarning?: ((warning: TraceWarning, app: App) => void) | undefined;
}

/** `config.dubboTrace`, split among the adapters. */
export interface Settings {
  readonly config: Config;
  readonly rpc: TraceOptions;
  readonly http: HttpTraceOptions;
  readonly curlHosts: readonly string[];
}

const CHECKED_BY_THE_EDGE: OptionRules[string] = [() => true, ''];

const OWN_RULES: OptionRules = {
  header: CHECKED_BY_THE_EDGE,
  echo: CHECKED_BY_THE_EDGE,
  trust: CHECKED_BY_THE_EDGE,
  curlHosts: [
    (value) => Array.isArray(value) && value.every(isHostPattern),
    'an array of hosts with no scheme or path, such as "stock.internal", "10.0.0.7:7001" or ' +
      '"*.svc.cluster.local"',
  ],
};

export function readSettings(given: unknown = {}, app: object): Settings {
  // Checked whole and as written, so that a message lists every option of the plugin.
  createConfig(given as TraceOptions, OWN_RULES);
  const {
    curlHosts = [],
    header,
    echo,
    trust,
    onCall,
    onWarning,
    ...rest
  } = given as EggTraceOptions;
  const rpc: TraceOptions = {
    ...rest,
    onCall: onCall && ((record) => onCall(record, app)),
    onWarning: onWarning && ((warning) => onWarning(warning, app)),
  };
  return { config: createConfig(rpc), rpc, http: { ...rpc, header, echo, trust }, curlHosts };
}
