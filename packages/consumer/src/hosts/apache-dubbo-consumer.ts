import { hasMethods, requireMembers } from '@dubbo-trace/core/internal';
import type { ConsumerHost } from './consumer-host';
import { prependMiddleware } from './dubbo-js-context';

export const apacheDubboConsumer: ConsumerHost = {
  name: 'Dubbo of apache-dubbo-consumer',
  matches: (client) => hasMethods(client, 'use', 'proxyService', 'close'),
  prepare(client) {
    const { middlewares } = client as { middlewares: unknown[] };
    requireMembers('apache-dubbo-consumer', { middlewares: Array.isArray(middlewares) });
    return (config) => prependMiddleware(middlewares, config);
  },
};
