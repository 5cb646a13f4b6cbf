import { TraceError, type TraceOptions } from '@dubbo-trace/core';
import { claimSetUp, createConfig } from '@dubbo-trace/core/internal';
import { apacheDubboConsumer } from './hosts/apache-dubbo-consumer';
import { apacheDubboJs } from './hosts/apache-dubbo-js';
import { directlyDubbo } from './hosts/directly-dubbo';
import { dubboDirectlyInvoker } from './hosts/dubbo-directly-invoker';
import { sofaRpcNode } from './hosts/sofa-rpc-node';

const HOSTS = [
  apacheDubboConsumer,
  dubboDirectlyInvoker,
  apacheDubboJs,
  directlyDubbo,
  sofaRpcNode,
];

/**
 * Puts the current context on every call of `client`, and returns `client`. Of two such
 * lines for one client, the first acts.
 *
 * @example
 * traceConsumer(dubbo);
 */
export function traceConsumer<C extends object>(client: C, options?: TraceOptions): C {
  const config = createConfig(options);
  const host = HOSTS.find((candidate) => candidate.matches(client));
  if (!host) {
    throw new TraceError(
      'DUBBO_TRACE_UNSUPPORTED_HOST',
      `traceConsumer() takes one of these: ${HOSTS.map(({ name }) => name).join('; ')}. ` +
        'For Triple use tripleInterceptor() or grpcClientInterceptor(), and for any other ' +
        'client the host-neutral consumerFilter().',
    );
  }
  const install = host.prepare(client);
  if (claimSetUp(client, 'consumer', config)) install(config);
  return client;
}
