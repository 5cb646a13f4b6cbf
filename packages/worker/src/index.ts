export { packTask, type PackedTask } from './pack-task';
export { tracePool } from './trace-pool';
export { traceTask } from './trace-task';
