import { keyProblem } from '../base/keys';
import { isGatewayHeader } from '../formats/gateway-headers';
import { createConfig, type Config, type OptionRules } from './config';
import type { TraceOptions } from './trace-options';

const DEFAULT_HEADER = 'x-trace-id';

const HEADER_RULE: OptionRules = {
  header: [(value) => !keyProblem(value), 'the name of a custom header, such as "x-trace-id"'],
};

/** Over HTTP, the option `header` takes the place of `key`. */
export function createHeaderConfig(
  options: TraceOptions & { header?: string | undefined },
  ownRules?: OptionRules,
): Config {
  const config = createConfig(options, { ...HEADER_RULE, ...ownRules });
  const { header = DEFAULT_HEADER } = config.options as typeof options;
  // Proxies add x-request-id to every request, so it must not outrank an id that a service sent.
  const idNames = [...new Set([header.toLowerCase(), ...config.idNames, 'x-request-id'])];
  const takesIdAlone = config.takesIdAlone && !isGatewayHeader(header);
  const remake = (other: object): Config => createHeaderConfig(other, ownRules);
  return { ...config, key: header, idNames, idOption: 'header', takesIdAlone, remake };
}

/** A message's headers may have been made for HTTP, by `traceHeaders` or a gateway. */
export function createMessageConfig(options?: TraceOptions): Config {
  const config = createConfig(options);
  return { ...config, idNames: [...new Set([...config.idNames, DEFAULT_HEADER])] };
}
