import { hasMethods, requireMembers } from '@dubbo-trace/core/internal';
import type { ConsumerHost } from './consumer-host';
import { prependMiddleware } from './dubbo-js-context';

/** Also dubbo2.js, which is the same client under its earlier name. */
export const apacheDubboJs: ConsumerHost = {
  name: 'Dubbo of apache-dubbo-js or dubbo2.js',
  matches: (client) => hasMethods(client, 'use', 'proxyService', 'subscribe'),
  prepare(client) {
    const { _middleware } = client as { _middleware: unknown[] };
    requireMembers('apache-dubbo-js or dubbo2.js', { _middleware: Array.isArray(_middleware) });
    return (config) => prependMiddleware(_middleware, config);
  },
};
