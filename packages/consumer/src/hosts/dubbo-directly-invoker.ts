import { hasMethods, requireMembers } from '@dubbo-trace/core/host-tools';
import type { Config } from '@dubbo-trace/core/internal';
import type { ConsumerHost } from './consumer-host';
import type { DubboJsContext } from './dubbo-js/context';
import {
  keepAttachments,
  traceDirectCalls,
  type DirectClient,
  type Subscriber,
} from './dubbo-js/direct-calls';
import { detachTransport, type Transport } from './dubbo-js/transport';

interface Invoker extends DirectClient {
  readonly queue: Map<number, DubboJsContext>;
  readonly transport: Transport & { readonly subscriber: Subscriber };
}

function install(invoker: Invoker, config: Config): void {
  const { transport, queue } = invoker;
  detachTransport(transport, config);
  traceDirectCalls(invoker, config, transport.host);
  keepAttachments(transport.subscriber, queue);
}

export const dubboDirectlyInvoker: ConsumerHost = {
  name: 'DubboDirectlyInvoker of apache-dubbo-consumer',
  matches: (client) => hasMethods(client, 'proxyService', 'close') && !hasMethods(client, 'use'),
  prepare(client) {
    const invoker = client as Invoker;
    requireMembers('DubboDirectlyInvoker', {
      addQueue: hasMethods(invoker, 'addQueue'),
      queue: hasMethods(invoker.queue, 'get'),
      'transport.subscriber.onData': hasMethods(invoker.transport?.subscriber, 'onData'),
    });
    return (config) => install(invoker, config);
  },
};
