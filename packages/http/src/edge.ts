import {
  isTrusted,
  serveRequest,
  type Config,
  type ServedRequest,
} from '@dubbo-trace/core/internal';
import { createHttpConfig, type HttpTraceOptions } from './http-options';

type EdgeOptions<Args extends unknown[]> = Omit<HttpTraceOptions, 'trust'> & {
  trust?: boolean | ((...args: Args) => boolean) | undefined;
};

type RequestFacts = Parameters<typeof serveRequest>[2];

/** What the options mean, for every kind of request. */
export interface Edge<Args> {
  readonly config: Config;
  /** The header that a response has the id in, if any. */
  readonly echo: string | undefined;
  /** `args` are for the `trust` function. */
  begin(request: object, facts: RequestFacts, args: Args): ServedRequest;
}

let hasOwnEdge = false;

function configOfEdge(options: HttpTraceOptions<never>): Config {
  const config = createHttpConfig(options);
  hasOwnEdge ||= !config.isFallback;
  if (!config.isFallback) return config;
  // An id that the preload does not read may be just the one that the app's own edge will.
  const warn: Config['warn'] = (code, ...rest) => {
    if (code !== 'DUBBO_TRACE_UNREAD_ID' || !hasOwnEdge) config.warn(code, ...rest);
  };
  return { ...config, warn };
}

export function createEdge<Args extends unknown[]>(options: EdgeOptions<Args> = {}): Edge<Args> {
  const config = configOfEdge(options as HttpTraceOptions<never>);
  const { trust, echo = true } = config.options as EdgeOptions<Args>;
  return {
    config,
    echo: echo ? config.key : undefined,
    begin: (request, facts, args) =>
      serveRequest(
        config,
        request,
        isTrusted(trust, args, config.warn) ? facts : { ...facts, headers: undefined },
      ),
  };
}
