import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { execFileSync } from 'node:child_process';
import { fileOf, product } from '../../product';
import type { Case } from '../case';
import { check, nanosPerCall, randomHex } from '../measure';

const { extract, fork, getTraceId, MDC, withTrace } = product('core');

const SCOPES = 100_000;
const bare = new AsyncLocalStorage<string>();

function heapPerResource(create: () => AsyncResource): [number, AsyncResource[]] {
  const heap = (): number => (globalThis.gc?.(), process.memoryUsage().heapUsed);
  const before = heap();
  const held = Array.from({ length: SCOPES }, create);
  return [(heap() - before) / SCOPES, held];
}

/** What an async resource holds on to inside a trace, less what it holds outside one. */
function bytesPerScope(
  enter: (id: string, hold: () => AsyncResource) => AsyncResource,
  read: () => string | undefined,
): number {
  const hold = (): AsyncResource => new AsyncResource('held');
  const [empty, others] = heapPerResource(hold);
  const [traced, held] = heapPerResource(() => enter(randomHex(32), hold));
  check(held.every((resource) => resource.runInAsyncScope(read)?.length === 32));
  check(others.length === SCOPES);
  return traced - empty;
}

const enterWithFields = (count: number) => (): number =>
  withTrace({ traceId: 'abc' }, () => {
    for (let n = 0; n < count; n++) MDC.put(`field${n}`, n);
    return nanosPerCall(() => fork(getTraceId) === 'abc');
  });

/** In a new process, since this one has loaded core already. */
function millisFor(setUp: string, work: string): number {
  const program = `${setUp}; const t = process.hrtime.bigint(); ${work}; console.log(Number(process.hrtime.bigint() - t) / 1e6)`;
  return Number(execFileSync(process.execPath, ['-e', program], { cwd: __dirname }));
}
const LOAD = `const core = require(${JSON.stringify(fileOf('core'))})`;

export const cases: Record<string, Case> = {
  'scope-size': {
    title: 'A scope with only an id, the id included',
    unit: 'bytes',
    contenders: {
      ours: () => bytesPerScope((traceId, hold) => extract({ traceId }, hold), getTraceId),
      'bare AsyncLocalStorage': () =>
        bytesPerScope(
          (id, hold) => bare.run(id, hold),
          () => bare.getStore(),
        ),
    },
  },
  'scope-entry': {
    title: 'Entering a scope',
    unit: 'ns',
    contenders: { '10,000 MDC fields': enterWithFields(10_000), 'one field': enterWithFields(1) },
  },
  load: {
    title: 'Loading core',
    unit: 'ms',
    contenders: {
      ours: () => millisFor('', LOAD),
      'with the first new id, which loads uuid': () =>
        millisFor('', `${LOAD}; core.withTrace(() => 0)`),
    },
  },
};
