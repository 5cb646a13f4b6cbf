export { grpcServerInterceptor } from './hosts/grpc-js';
export { traceTriple } from './hosts/triple';
export { providerFilter, type ProviderCall, type ProviderInvocation } from './provider-filter';
export { traceProvider } from './trace-provider';
