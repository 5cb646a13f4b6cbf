import type { Server, Socket } from 'node:net';
import {
  expectMembers,
  followMiddleware,
  hasMethods,
  NOT_DETACHED,
  requireMembers,
  wrapFunction,
} from '@dubbo-trace/core/host-tools';
import {
  detachConnection,
  runOutsideTrace,
  ServedCall,
  type Config,
} from '@dubbo-trace/core/internal';
import { TWO_WAY } from '@dubbo-trace/wire/internal';
import { dubbo2Invocation } from './dubbo2-invocation';
import { attachmentsInFrame, attachmentsOf, type DecodedRequest } from './miscounted-parameters';
import type { ProviderHost } from './provider-host';
import { hasWideId } from './request-ids';
import { WatchedSocket } from './watched-socket';

const SERVED = Symbol('served');

interface Context {
  [SERVED]?: ServedCall;
  readonly request: DecodedRequest & { readonly methodName: string; requestId: number };
  readonly body: { readonly err: unknown };
  /** The setter merges. */
  attachments: Record<string, unknown>;
}

type Middleware = (ctx: Context, next: () => Promise<unknown>) => Promise<unknown>;

interface DubboService {
  readonly middlewares: Middleware[];
  use(middleware: Middleware): unknown;
  /** There once it listens. */
  readonly server?: Server;
  listen?(): Promise<void>;
  handleSocketRequest(socket: Socket): void;
  invokeComposeChainRequest(frame: Buffer): Promise<Context>;
}

/** A request on its way through the host. */
interface Arrival {
  readonly frame: Buffer;
  readonly connection: WatchedSocket | undefined;
}

const resume: Middleware = (ctx, next) => ctx[SERVED]?.resume(next) ?? next();

function serve(config: Config, { request }: Context, arrival: Arrival | undefined): ServedCall {
  const attachments = attachmentsOf(request, arrival?.frame, config);
  const peer = arrival?.connection?.remoteAddress;
  return new ServedCall(config, dubbo2Invocation(attachments, request.methodName, peer));
}

/** The host is about to encode and write the response. */
function respond(config: Config, ctx: Context, arrival: Arrival): Context {
  // No middleware runs for an unknown service or method.
  const served = ctx[SERVED] ?? serve(config, ctx, arrival);
  const { frame, connection } = arrival;
  const { request, body } = ctx;
  if (connection && hasWideId(frame)) request.requestId = connection.ids.standInFor(frame);
  const reply = served.reply();
  if (reply) ctx.attachments = { ...reply, ...ctx.attachments };
  // The host takes any falsy error for none.
  const error = body.err || undefined;
  const isAwaited = ((frame[2] as number) & TWO_WAY) !== 0;
  if (connection && isAwaited) connection.endWithResponse(served, request.requestId, error);
  else served.end({ error });
  return ctx;
}

/** The host could not decode the request, and sends nothing. */
function giveUp(config: Config, error: unknown, { frame, connection }: Arrival): never {
  const attachments = attachmentsInFrame(frame, config);
  const invocation = dubbo2Invocation(attachments, undefined, connection?.remoteAddress);
  new ServedCall(config, invocation).end({ error });
  throw error;
}

function install(service: DubboService, config: Config): void {
  // Middleware is given neither the socket nor the frame. From a socket's data event to the first
  // middleware the host never awaits, so these two describe the request at hand.
  let connection: WatchedSocket | undefined;
  let arriving: Arrival | undefined;

  function watch(socket: Socket): void {
    const watched = new WatchedSocket(socket);
    detachConnection(socket);
    socket.prependListener('data', (chunk: Buffer) => {
      connection = watched;
      watched.ids.findHeartbeats(chunk);
    });
    // Queued behind the host's own listener, so a connection older than this filter is taken for none.
    process.nextTick(() => socket.on('data', () => (connection = undefined)));
  }
  if (service.server) detachConnection(service.server.on('connection', watch));
  expectMembers(config, 'apache-dubbo-service', NOT_DETACHED, { listen: !!service.listen });
  // The constructor calls this a tick later, in the context of whoever made the service.
  service.listen &&= wrapFunction(service.listen, runOutsideTrace);
  const { handleSocketRequest, invokeComposeChainRequest } = service;
  service.handleSocketRequest = (socket) =>
    runOutsideTrace(() => {
      handleSocketRequest.call(service, socket);
      watch(socket);
    });

  service.invokeComposeChainRequest = (frame) => {
    const arrival: Arrival = (arriving = { frame, connection });
    const handled = invokeComposeChainRequest.call(service, frame);
    arriving = undefined;
    return handled.then(
      (ctx) => respond(config, ctx, arrival),
      (error: unknown) => giveUp(config, error, arrival),
    );
  };

  const begin: Middleware = (ctx, next) => {
    const served = serve(config, ctx, arriving);
    // The handler gets `ctx` as its last argument, and may log it.
    Object.defineProperty(ctx, SERVED, { value: served });
    return served.run(next);
  };
  // First in the chain, so that the other middleware logs the id too.
  service.middlewares.unshift(begin);
  followMiddleware(service, () => service.middlewares, resume, begin);
}

export const apacheDubboService: ProviderHost = {
  name: 'DubboService of apache-dubbo-service',
  matches: (server) => hasMethods(server, 'use', 'ready', 'getPort'),
  prepare(server) {
    const service = server as DubboService;
    requireMembers('apache-dubbo-service', {
      middlewares: Array.isArray(service.middlewares),
      handleSocketRequest: hasMethods(service, 'handleSocketRequest'),
      invokeComposeChainRequest: hasMethods(service, 'invokeComposeChainRequest'),
    });
    return (config) => install(service, config);
  },
};
