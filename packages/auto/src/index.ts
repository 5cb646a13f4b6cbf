export type { ProcessTraceOptions } from './options/process-options';
export { traceProcess } from './trace-process';
