import type { FieldNames } from './logger';
import { fromLoggers } from './loggers';

/** The names that no one logger owns. */
const COMMON: FieldNames = {
  time: ['time', '@timestamp', 'timestamp', 'date', 'datetime', 'logTime', 'log_time', '时间'],
  level: ['level', 'severity', 'loglevel', 'log_level', 'levelName', 'level_name', 'lvl', '级别'],
  message: ['msg', 'message'],
  service: ['appName', 'app_name', 'app'],
  stack: ['stack', 'stackTrace', 'exception', 'throwable', 'err.stack', 'error.stack'],
  logger: ['logger'],
  thread: ['thread'],
  id: ['traceId', 'trace_id', 'traceid', 'traceID', 'TraceID', 'trace-id'],
  likelyId: [],
  place: ['tracePlace', 'spanId', 'span_id'],
  mark: [],
  scope: ['mdc', 'context', 'labels', 'fields', 'extra', 'meta'],
  routine: ['host', 'version'],
};

export type Role = keyof FieldNames;

/** The message only of a record that has no other. */
const OTHER_TEXTS = ['log', 'content', 'text', 'textPayload', '_raw', '内容', '日志内容', '消息'];

/** The service of a record that names none more surely. A program may use these for one that it calls. */
export const OTHER_SERVICES = [
  'service',
  'serviceName',
  'service_name',
  'application',
  'applicationName',
  'application_name',
  'fields.service',
];

const listOf = (role: Role): string[] => {
  const own = fromLoggers('names').flatMap((names) => names[role] ?? []);
  // `service.name` says more than `app` does.
  if (role === 'service') return [...own, ...COMMON[role]];
  return [...COMMON[role], ...own, ...(role === 'message' ? OTHER_TEXTS : [])];
};

/** Every logger's names for each thing, the likeliest first. */
export const NAMES = Object.fromEntries(
  (Object.keys(COMMON) as Role[]).map((role) => [role, listOf(role)]),
) as Record<Role, string[]>;
