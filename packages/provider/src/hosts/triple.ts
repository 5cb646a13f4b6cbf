import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { TraceOptions } from '@dubbo-trace/core';
import { hasMethods, requireFunction, wrapFunction } from '@dubbo-trace/core/host-tools';
import { createConfig } from '@dubbo-trace/core/internal';
import { TripleServer, type AdapterOptions } from './triple/server';

const USAGE = 'traceTriple(dubboNodeAdapter)({ routes })';

type Handler = (req: IncomingMessage, res: ServerResponse, ...rest: unknown[]) => unknown;

type Hook = (
  request: { raw: IncomingMessage },
  reply: { raw: ServerResponse },
  done: () => void,
) => void;

interface Fastify {
  readonly server?: Server;
  addHook(name: 'onRequest', hook: Hook): unknown;
}

const tracedAdapters = new WeakSet<object>();

/** For `dubboNodeAdapter(options)`, and any other function that makes a Node handler of routes. */
function traceHandler(server: TripleServer, create: () => unknown, args: unknown[]): Handler {
  const given = args[0] as AdapterOptions;
  requireFunction(given?.routes, USAGE);
  args[0] = server.withTracedRoutes(given);
  return wrapFunction(create() as Handler, (handle, handlerArgs) => {
    const [req, res, next] = handlerArgs as Parameters<Handler>;
    const isPassedOn = (next ?? given.fallback) && !server.hasRoute(req, given.requestPathPrefix);
    return isPassedOn ? server.pass(req, res, handle) : server.serve(req, res, handle);
  });
}

/** For `fastifyDubboPlugin(app, options, done)`. Its `app` is its own, so the hook meets no other route. */
function tracePlugin(server: TripleServer, register: () => unknown, args: unknown[]): unknown {
  const [app, given] = args as [Fastify, AdapterOptions];
  app.addHook('onRequest', (request, reply, done) => server.serve(request.raw, reply.raw, done));
  // Nor does it meet a request that has no route.
  app.server?.prependListener('request', (req, res) => server.watchUnrouted(req, res));
  args[1] = server.withTracedRoutes(given);
  return register();
}

/**
 * Wraps `dubboNodeAdapter` of @apachedubbo/dubbo-node, or `fastifyDubboPlugin`, so that its handlers
 * run in their caller's trace.
 *
 * @example
 * http2.createServer(traceTriple(dubboNodeAdapter)({ routes }));
 * fastify.register(traceTriple(fastifyDubboPlugin), { routes });
 */
export function traceTriple<A extends (...args: never[]) => unknown>(
  adapter: A,
  options?: TraceOptions,
): A {
  requireFunction(adapter, USAGE);
  const config = createConfig(options);
  // Of two wrappers, the outer one meets a request first.
  if (config.isFallback && tracedAdapters.has(adapter)) return adapter;
  const traced = wrapFunction(adapter, (call, args) =>
    (hasMethods(args[0], 'addHook') ? tracePlugin : traceHandler)(
      new TripleServer(config),
      call,
      args,
    ),
  );
  tracedAdapters.add(traced);
  return traced;
}
