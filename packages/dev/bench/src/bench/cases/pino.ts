import { PinoInstrumentation } from '@opentelemetry/instrumentation-pino';
import type { LoggerOptions } from 'pino';
import { product } from '../../product';
import type { Case } from '../case';
import { check, nanosInTurns, traceIdOf } from '../measure';
import { inOtelTrace, registerOtel } from '../otel';

const { extract } = product('core');
const { traceMixin } = product('pino');

const LINES_PER_TRACE = 100;

/** Lines go nowhere, so that only the logger is timed. The last of each trace is checked. */
async function time(
  options: LoggerOptions,
  inTrace: (n: number, fn: () => void) => void,
  expected: (n: number) => string = traceIdOf,
): Promise<number> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- after the instrumentation
  const pino = require('pino') as typeof import('pino');
  let last = '';
  const log = pino(options, { write: (line) => (last = line) });
  const perTrace = await nanosInTurns((n) => {
    inTrace(n, () => {
      for (let line = 0; line < LINES_PER_TRACE; line++) log.info({ order: n + line }, 'placed');
    });
    return last.includes(expected(n));
  }, 100);
  check(last !== '');
  return perTrace / LINES_PER_TRACE;
}

export const cases: Record<string, Case> = {
  pino: {
    title: 'One pino line',
    unit: 'ns',
    contenders: {
      ours: () => time({ mixin: traceMixin() }, (n, fn) => extract({ traceId: traceIdOf(n) }, fn)),
      OpenTelemetry() {
        registerOtel();
        // Its cheapest setting: ids on each line, and no copy for the logs SDK.
        new PinoInstrumentation({ disableLogSending: true }).enable();
        return time({}, inOtelTrace);
      },
      'a mixin that returns a variable'() {
        let traceId = '';
        return time({ mixin: () => ({ traceId }) }, (n, fn) => {
          traceId = traceIdOf(n);
          fn();
        });
      },
      'plain pino': () =>
        time(
          {},
          (_, fn) => fn(),
          () => 'placed',
        ),
    },
  },
};
