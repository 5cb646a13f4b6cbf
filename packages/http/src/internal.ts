// For the preload alone. The `dubbo-trace` package does not expose it.
export { recordOnce } from './client/record-once';
export { detachConnections, isIdHeader, pairsOf } from './client/undici-channels';
export { createHttpConfig } from './http-options';
export type { End } from './settle';
export { traceServers } from './trace-servers';
