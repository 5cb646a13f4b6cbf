import type { Config } from '@dubbo-trace/core/internal';

/** A kind of pool that `tracePool` can plug into. */
export interface PoolHost {
  readonly name: string;
  matches(pool: object): boolean;
  install(pool: object, config: Config): void;
}
