// For the preload alone. The `dubbo-trace` package does not expose it.
export { traceServers } from './trace-servers';
