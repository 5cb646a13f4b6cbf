export { consumerFilter, type ConsumerCall, type ConsumerInvocation } from './consumer-filter';
export { grpcClientInterceptor } from './hosts/grpc-js';
export { tripleInterceptor } from './hosts/triple';
export { traceConsumer } from './trace-consumer';
