import { TraceError, type TraceOptions } from '@dubbo-trace/core';
import { claimSetUp, createConfig } from '@dubbo-trace/core/internal';
import { piscina } from './pools/piscina';
import { workerpool } from './pools/workerpool';

const HOSTS = [piscina, workerpool];

/**
 * Sends the current context with every task of `pool`, and returns `pool`. Wrap each of the
 * worker's handlers in `traceTask`.
 *
 * @example
 * const pool = tracePool(new Piscina({ filename }));
 */
export function tracePool<P extends object>(pool: P, options?: TraceOptions): P {
  const config = createConfig(options);
  const host = HOSTS.find((candidate) => candidate.matches(pool));
  if (!host) {
    throw new TraceError(
      'DUBBO_TRACE_UNSUPPORTED_HOST',
      `tracePool() takes ${HOSTS.map(({ name }) => name).join(' or ')}. ` +
        'For any other pool, thread or queue, send packTask(payload).',
    );
  }
  if (claimSetUp(pool, 'pool', config)) host.install(pool, config);
  return pool;
}
