import { hasMethods, type Config } from '@dubbo-trace/core/internal';
import { pack } from '../pack-task';
import type { PoolHost } from './pool-host';

const TRANSFERABLE = Symbol.for('Piscina.transferable');
const VALUE = Symbol.for('Piscina.valueOf');
const QUEUE_OPTIONS = Symbol.for('Piscina.queueOptions');

type Task = Record<symbol, unknown>;

interface Piscina {
  run(task: unknown, options?: unknown): Promise<unknown>;
}

/** The mark of `Piscina.move()`, whose symbol is not a registered one. */
const movableMark = (task: Task): symbol | undefined =>
  Object.getOwnPropertySymbols(task).find((symbol) => symbol.description === 'Piscina.kMovable');

/** piscina looks for `move()` and for queue options on the task itself, which is now inside ours. */
function packForPiscina(given: unknown, config: Config): unknown {
  if (typeof given !== 'object' || given === null) return pack(given, config);
  const task = given as Task;
  const mark = TRANSFERABLE in task ? movableMark(task) : undefined;
  const payload = (mark ? task[VALUE] : task) as Task | null;
  const packed = pack(payload, config);
  const queueOptions = payload?.[QUEUE_OPTIONS];
  if (queueOptions !== undefined) Object.assign(packed, { [QUEUE_OPTIONS]: queueOptions });
  return mark ? { [mark]: true, [TRANSFERABLE]: task[TRANSFERABLE], [VALUE]: packed } : packed;
}

export const piscina: PoolHost = {
  name: 'a Piscina',
  matches: (pool) => hasMethods(pool, 'run', 'destroy') && 'threads' in pool,
  install(given, config) {
    const pool = given as Piscina;
    const { run } = pool;
    pool.run = (task, options) => run.call(pool, packForPiscina(task, config), options);
  },
};
