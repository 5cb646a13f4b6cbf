import { TraceError, type TraceOptions } from '@dubbo-trace/core';
import { claimSetUp, createConfig } from '@dubbo-trace/core/internal';
import { apacheDubboService } from './hosts/apache-dubbo-service';
import { grpcJs } from './hosts/grpc-js';
import { sofaRpcNode } from './hosts/sofa-rpc-node';

const HOSTS = [apacheDubboService, sofaRpcNode, grpcJs];

/**
 * Runs every handler of `server` in its caller's trace, and returns `server`. Of two such
 * lines for one server, the first acts.
 *
 * @example
 * traceProvider(server);
 */
export function traceProvider<S extends object>(server: S, options?: TraceOptions): S {
  const config = createConfig(options);
  const host = HOSTS.find((candidate) => candidate.matches(server));
  if (!host) {
    throw new TraceError(
      'DUBBO_TRACE_UNSUPPORTED_HOST',
      `traceProvider() takes one of these: ${HOSTS.map(({ name }) => name).join('; ')}. ` +
        'For dubbo-node use traceTriple(), and for any other server the ' +
        'host-neutral providerFilter().',
    );
  }
  const install = host.prepare(server);
  if (claimSetUp(server, 'provider', config)) install(config);
  return server;
}
