import type { Logger } from '../logger';
import { brave } from './brave';
import { cloudLogging } from './cloud-logging';
import { datadog } from './datadog';
import { dotnet } from './dotnet';
import { dubbo } from './dubbo';
import { ecs } from './ecs';
import { egg } from './egg';
import { gelf } from './gelf';
import { glog } from './glog';
import { jaeger } from './jaeger';
import { javaUtilLogging } from './java-util-logging';
import { log4j } from './log4j';
import { log4js } from './log4js';
import { logback } from './logback';
import { logfmt } from './logfmt';
import { logstashEncoder } from './logstash-encoder';
import { loguru } from './loguru';
import { nest } from './nest';
import { nginx } from './nginx';
import { opentelemetry } from './opentelemetry';
import { pino } from './pino';
import { pinoHttp } from './pino-http';
import { pinoPretty } from './pino-pretty';
import { python } from './python';
import { serilog } from './serilog';
import { skywalking } from './skywalking';
import { sleuth } from './sleuth';
import { sofaTracer } from './sofa-tracer';
import { springBoot } from './spring-boot';
import { tlog } from './tlog';
import { weblogic } from './weblogic';
import { winston } from './winston';
import { zap } from './zap';

/** Where two have a pattern or a name for one thing, the earlier is tried first. */
const LOGGERS: Logger[] = [
  sofaTracer,
  ecs,
  gelf,
  logstashEncoder,
  logback,
  log4j,
  javaUtilLogging,
  weblogic,
  pino,
  pinoHttp,
  pinoPretty,
  springBoot,
  skywalking,
  egg,
  sleuth,
  brave,
  jaeger,
  tlog,
  opentelemetry,
  winston,
  log4js,
  nest,
  zap,
  glog,
  cloudLogging,
  logfmt,
  nginx,
  python,
  loguru,
  serilog,
  dotnet,
  datadog,
  dubbo,
];

/** What the loggers that have one give for `part`. */
export const fromLoggers = <Part extends keyof Logger>(part: Part): NonNullable<Logger[Part]>[] =>
  LOGGERS.map((logger) => logger[part]).filter((value) => value !== undefined);

/** Patterns as the alternatives of one. */
export const anyOf = (patterns: (RegExp | undefined)[]): string =>
  patterns.flatMap((pattern) => pattern?.source ?? []).join('|');
