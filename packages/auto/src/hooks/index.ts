import type { Hook } from '../loading/hook';
import { dubbo2 } from './dubbo2';
import { egg } from './egg';
import { grpcJs } from './grpc-js';
import { log4js } from './log4js';
import { mysql } from './mysql';
import { nest } from './nest';
import { pg } from './pg';
import { pino } from './pino';
import { triple } from './triple';
import { undici } from './undici';
import { winston } from './winston';

const POOL = 'tracePool(pool) and traceTask(fn), from dubbo-trace/worker';
const JOB = 'packTask(data) and traceTask(fn), from dubbo-trace/worker';
const LINE = 'logFields() on each line, from dubbo-trace';
const MESSAGE = 'inject(headers) and extract(headers, fn), from dubbo-trace';

/** Tracing changes what these are sent, or they have no adapter. `debug` tells of them. */
const EXPLICIT = {
  ...{ piscina: POOL, workerpool: POOL, bullmq: JOB, bull: JOB },
  ...{ amqplib: MESSAGE, kafkajs: MESSAGE },
  ...{ bunyan: LINE, '@midwayjs/logger': LINE },
};

export const HOOKS: readonly Hook[] = [
  ...[...dubbo2, ...triple, ...grpcJs, ...undici],
  ...[pino, winston, log4js, nest, egg],
  ...[...pg, ...mysql],
  ...Object.entries(EXPLICIT).map(([library, byHand]) => ({ library, byHand })),
];
