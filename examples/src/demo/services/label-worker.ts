import { traceMixin } from 'dubbo-trace/pino';
import { traceTask } from 'dubbo-trace/worker';
import pino from 'pino';

const log = pino({ name: 'worker', mixin: traceMixin() }, pino.destination({ sync: true }));

export const drawLabel = traceTask(({ order, item }: { order: string; item: string }): string => {
  log.info({ order }, 'drawing the label');
  return `[${order}: ${item}]`;
});
