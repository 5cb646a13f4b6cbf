import { isDeepStrictEqual } from 'node:util';
import { claim, claimantOf } from '../base/host-checks';
import { processState, type SetUp } from '../state/shared-state';
import { createConfig, DEFAULT_CONFIG, type Config } from './config';

/** For the preload, with options that it has checked. See `withProcessOptions`. */
export function setProcessOptions(options: object): void {
  processState.processOptions = { ...options };
  Object.assign(DEFAULT_CONFIG, createConfig());
}

const compared = new WeakSet<Config>();

/** Each call of `otelBridge()` gives a new object, which acts like any other. */
const isSameOption = (name: string, a: unknown, b: unknown): boolean =>
  name === 'bridge' ? a !== undefined : isDeepStrictEqual(a, b);

/** `first` is that of a release, where it does not tell its options. */
function warnOfLostOptions(first: Partial<SetUp>, second: Config): void {
  if (first === second || compared.has(second)) return;
  compared.add(second);
  const lost = Object.entries(second.given)
    .filter(
      ([name, value]) => value !== undefined && !isSameOption(name, first.given?.[name], value),
    )
    .map(([name]) => `"${name}"`);
  if (lost.length === 0) return;
  second.warn(
    'DUBBO_TRACE_SECOND_SET_UP',
    `Tracing was set up twice for one host, request or call. The first set-up acts, so the second's ${lost.join(', ')} had no effect. ` +
      'Give the options to the first, or remove it.',
  );
}

/**
 * Which of two set-ups acts on a request or call that passes both: the app's own before the
 * preload's, and otherwise the first. Options that are lost that way are a warning, once.
 */
export function meetSetUp(first: Config, second: Config): Config {
  if (second.isFallback) return first;
  if (first.isFallback) return second;
  warnOfLostOptions(first, second);
  return first;
}

/**
 * True for the first set-up of `target`, which is then to install itself. If a later one is to act
 * instead, the first `config` is rewritten: read it at each call, and give each target its own.
 */
export function claimSetUp(target: object, role: string, config: Config): boolean {
  if (claim(target, role, config)) return true;
  const first = Object(claimantOf(target, role)) as Config;
  if (first === config || meetSetUp(first, config) === first) return false;
  try {
    Object.assign(first, first.remake(config.given));
  } catch {
    // The preload is of an older copy, which does not know one of these options.
    warnOfLostOptions(first, config);
  }
  return false;
}
