import { textAt } from '../../json';
import type { Logger, Samples } from '../logger';
import { SECONDS } from '../sample-values';

export const gelf: Logger = {
  idLabel: /_trace[_.-]?id/,
  names: {
    level: ['_level_name'],
    message: ['short_message'],
    service: ['_service_name'],
    stack: ['full_message', '_error_stack_trace'],
    logger: ['_log_logger', '_logger_name'],
    thread: ['_process_thread_name', '_thread_name'],
    id: ['_traceId'],
    place: ['_spanId', '_tracePlace'],
    routine: ['_process_pid', '_service_version'],
  },
  respell(json) {
    if (typeof json.full_message !== 'string') return undefined;
    // The full message may begin with the short one.
    const start = `${textAt(json, 'short_message', 'message')}\n`;
    if (!`${json.full_message}\n`.startsWith(start)) return undefined;
    return { ...json, full_message: json.full_message.slice(start.length) };
  },
};

export const samples: Samples = {
  structured: {
    "Spring Boot's": [
      `{"timestamp":${SECONDS}.12,"level":6,"short_message":"paid","_traceId":"@"}`,
    ],
  },
};
