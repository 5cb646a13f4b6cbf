import type { Server } from 'node:net';
import { claim, hasMethods, requireMembers } from '@dubbo-trace/core/host-tools';
import { resumeRequest, runOutsideTrace } from '@dubbo-trace/core/internal';
import type { HttpRequest, HttpTraceOptions } from './http-options';
import { createNodeEdge, type NodeEdge } from './node/node-edge';
import { emitTraced } from './node/server-events';

type Raw = HttpRequest & { readonly socket?: { readonly server?: Server } };

/** Fastify 2 has `res`. */
type Reply = { readonly raw?: object; readonly res: object };

interface Fastify {
  readonly server: Server;
  readonly version?: string;
  addHook(
    name: 'onRequest' | 'onTimeout',
    hook: (request: { raw: Raw }, reply: Reply, done: () => void) => void,
  ): unknown;
}

/** Fastify logs "incoming request" and rejects bad URLs before any hook runs. */
function traceServer(server: Server, edge: NodeEdge): void {
  if (!claim(server, 'fastify-server')) return;
  const { emit } = server;
  server.emit = (...args: unknown[]): boolean =>
    emitTraced(edge, args, () => Reflect.apply(emit, server, args));
}

/** For `localhost`, Fastify makes a second server with the same handler, and does not expose it. */
const isTwin = (server: Server | undefined, main: Server): server is Server =>
  server !== main &&
  typeof server?.listeners === 'function' &&
  server.listeners('request').some((handler) => main.listeners('request').includes(handler));

/**
 * A Fastify plugin that begins or joins a trace for each request. `trust` gets `request.raw`.
 *
 * @example
 * app.register(traceFastify());
 */
export function traceFastify(options?: HttpTraceOptions): (app: unknown) => Promise<void> {
  const edge = createNodeEdge(options);

  async function plugin(instance: unknown): Promise<void> {
    const app = instance as Fastify;
    requireMembers('Fastify', {
      addHook: hasMethods(app, 'addHook'),
      server: hasMethods(app?.server, 'emit', 'listeners'),
    });
    traceServer(app.server, edge);

    // For requests that do not come through app.server, such as those of app.inject().
    app.addHook('onRequest', ({ raw }, reply, done) => {
      const server = raw.socket?.server;
      if (isTwin(server, app.server)) traceServer(server, edge);
      edge.open(raw, reply.raw ?? reply.res).run(done);
    });
    // The releases that do not tell their version may refuse the next hook.
    if (app.version === undefined) return;
    // Fastify runs these hooks from the socket, which belongs to no trace.
    app.addHook('onTimeout', ({ raw }, _reply, done) =>
      (resumeRequest(raw)?.run ?? runOutsideTrace)(done),
    );
  }

  // What fastify-plugin would set, so that the hook reaches routes outside this plugin.
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'dubbo-trace',
  });
}
