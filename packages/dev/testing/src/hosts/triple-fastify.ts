import { createServer } from 'node:http2';
import { fastifyDubboPlugin } from '@apachedubbo/dubbo-fastify';
import { fastify } from 'fastify';
import { listen } from '../listen';
import type { ProviderHost } from './host';
import { setUp } from './set-up';
import { HTTP2, routesOf, tripleProvider } from './triple';

export const fastifyTripleProvider: ProviderHost = {
  ...tripleProvider,
  name: '@apachedubbo/dubbo-fastify',
  async start(setup) {
    const app = fastify({ http2: true, serverFactory: (handler) => createServer(HTTP2, handler) });
    const plugin = setUp.tripleAdapter(fastifyDubboPlugin, setup.installs);
    await app.register(plugin, { routes: routesOf(setup) });
    await app.ready();
    return listen(app.server, setup.port);
  },
};
