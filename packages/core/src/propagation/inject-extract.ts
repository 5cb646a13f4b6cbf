import { requireFunction } from '../base/host-checks';
import type { Carrier } from '../base/text';
import { TraceError } from '../base/trace-error';
import { scopeOfUntracedCall } from '../context/untraced-call';
import { cachedConfig, type Config } from '../options/config';
import { createMessageConfig } from '../options/header-config';
import type { TraceOptions } from '../options/trace-options';
import { currentScope } from '../state/scope';
import type { Scope } from '../state/shared-state';
import { arrive, runArrived } from './arrive';
import { readContext } from './read-context';
import { writeContext } from './write-context';

/** A `Map`, `Headers` or `URLSearchParams`. */
interface MapLike extends Iterable<[string, unknown]> {
  set(key: string, value: unknown): unknown;
}

const isMapLike = (carrier: object): carrier is MapLike =>
  typeof (carrier as MapLike).set === 'function' && Symbol.iterator in carrier;

export const toCarrier = (carrier: object): Carrier =>
  isMapLike(carrier) ? Object.fromEntries(carrier) : (carrier as Carrier);

const configOf = cachedConfig(createMessageConfig);

export function injectWith<C extends object>(
  carrier: C,
  config: Config,
  scope: Scope = currentScope() ?? scopeOfUntracedCall(config),
): C {
  if (typeof carrier !== 'object' || carrier === null || Array.isArray(carrier)) {
    throw new TraceError(
      'DUBBO_TRACE_INVALID_ARGUMENT',
      'Headers must be a plain object, a Map or a Headers. Pass {} if there are none yet.',
    );
  }
  if (!isMapLike(carrier)) {
    writeContext(carrier as Record<string, unknown>, 'headers', scope, config);
    return carrier;
  }
  const before = Object.fromEntries(carrier);
  const after = { ...before };
  writeContext(after, 'headers', scope, config);
  for (const key in after) if (after[key] !== before[key]) carrier.set(key, after[key]);
  return carrier;
}

/**
 * Writes the id, formats and params into `carrier`, and returns it. A key that it has already is
 * kept, so give each message a new one. Outside a trace, a new id is written.
 *
 * @example
 * await producer.send({ body, headers: inject({}) });
 */
export function inject<C extends object>(
  carrier: C,
  options?: TraceOptions,
): C & Record<string, string> {
  return injectWith(carrier, configOf(options)) as C & Record<string, string>;
}

/**
 * Runs `fn` in a fresh scope made from `carrier`, and returns what `fn` returns. A carrier with no
 * usable id begins a new trace.
 *
 * @example
 * consumer.on('message', (message) => extract(message.headers, () => handle(message)));
 */
export function extract<T>(
  carrier: object | null | undefined,
  fn: () => T,
  options?: TraceOptions,
): T {
  requireFunction(fn, 'extract(carrier, fn)');
  const config = configOf(options);
  const fields = typeof carrier === 'object' && carrier !== null ? toCarrier(carrier) : {};
  const scope = arrive(config, () => readContext(fields, 'headers', config));
  return runArrived(scope, fn);
}
