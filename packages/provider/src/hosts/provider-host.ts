import type { Config } from '@dubbo-trace/core/internal';

/** A kind of server that `traceProvider` can plug into. */
export interface ProviderHost {
  readonly name: string;
  /** Judged by public members, so that a changed private one gets its own message. */
  matches(server: object): boolean;
  /** Throws if a private member is missing. Gives the function that installs the filter. */
  prepare(server: object): (config: Config) => void;
}
