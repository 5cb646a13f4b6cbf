// The lines that an app writes to trace each kind of host, once for each of `installs`. Every host
// of the shared suites is set up here and nowhere else.
import { grpcClientInterceptor, traceConsumer, tripleInterceptor } from '@dubbo-trace/consumer';
import { grpcServerInterceptor, traceProvider, traceTriple } from '@dubbo-trace/provider';
import type { Installs } from './host';

export const setUp = {
  consumer(client: object, installs: Installs): void {
    for (const options of installs) traceConsumer(client, options);
  },
  provider(server: object, installs: Installs): void {
    for (const options of installs) traceProvider(server, options);
  },
  tripleInterceptors: (installs: Installs): ReturnType<typeof tripleInterceptor>[] =>
    installs.map((options) => tripleInterceptor(options)),
  tripleAdapter: <A extends (...args: never[]) => unknown>(adapter: A, installs: Installs): A =>
    installs.reduce((inner, options) => traceTriple(inner, options), adapter),
  grpcClientInterceptors: (installs: Installs): ReturnType<typeof grpcClientInterceptor>[] =>
    installs.map((options) => grpcClientInterceptor(options)),
  grpcServerInterceptors: (installs: Installs): ReturnType<typeof grpcServerInterceptor>[] =>
    installs.map((options) => grpcServerInterceptor(options)),
};
