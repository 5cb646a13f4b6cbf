import type { TraceOptions } from '@dubbo-trace/core';
import {
  createConfig,
  keyProblem,
  type Config,
  type OptionRules,
} from '@dubbo-trace/core/internal';

/** What we use of Node's `IncomingMessage`. */
export interface HttpRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly url?: string | undefined;
  readonly socket: { readonly remoteAddress?: string | undefined };
}

export interface HttpTraceOptions<Request = HttpRequest> extends TraceOptions {
  /** The header that carries the id; `key` and `x-request-id` are read too. Default: `'x-trace-id'`. */
  header?: string | undefined;
  /** Whether the response has the id in `header`. Default: `true`. */
  echo?: boolean | undefined;
  /** An untrusted request contributes no id, format or param. Default: `true`. */
  trust?: boolean | ((request: Request) => boolean) | undefined;
}

const OWN_RULES: OptionRules = {
  header: [(value) => !keyProblem(value), 'the name of a custom header, such as "x-trace-id"'],
  echo: [(value) => typeof value === 'boolean', 'true or false'],
  trust: [
    (value) => typeof value === 'boolean' || typeof value === 'function',
    'true, false, or a function of the request',
  ],
};

/** Over HTTP, `header` takes the place of `key`. */
export function createHttpConfig(options: HttpTraceOptions<never> = {}): Config {
  const config = createConfig(options, OWN_RULES);
  const { header = 'x-trace-id' } = options;
  // Proxies add x-request-id to every request, so it must not outrank an id that a service sent.
  const idNames = [...new Set([header.toLowerCase(), ...config.idNames, 'x-request-id'])];
  return { ...config, key: header, idNames };
}
