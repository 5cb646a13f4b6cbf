import {
  expectMembers,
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
import type { ProviderHost } from './provider-host';
import { boltMode } from './sofa/bolt-mode';
import { dubboMode } from './sofa/dubbo-mode';
import { grpcMode, type GrpcServer } from './sofa/grpc-mode';
import {
  SERVED,
  TIMED_OUT,
  type Connection,
  type Mode,
  type Request,
  type Response,
} from './sofa/mode';
import {
  findOneWayCalls,
  isOneWay,
  keepResultsOfOneWay,
  resultOfOneWay,
  type Service,
} from './sofa/one-way';

interface Server {
  readonly protocol: { readonly name?: string; encoder(): unknown };
  readonly options?: { readonly proto?: unknown };
  readonly _connections?: Map<string, Connection>;
  readonly _services?: Map<unknown, Service>;
  start?(): Promise<void>;
  _handleSocket?(socket: unknown): void;
  _handleRequest(req: Request, source: never): Promise<void>;
  prependListener(event: 'connection', listener: (connection: Connection) => void): void;
  on(event: 'response', listener: (info: { req: Request; res: Response }) => void): void;
}

const SUCCESS = '00';

const MEANINGS: Record<string, string> = {
  '01': 'the handler failed',
  '02': 'the server failed',
  [TIMED_OUT]: "the caller's timeout had passed",
  '04': 'no such method',
};

/** All that sofa tells of an error that it does not send. */
const errorOfCode = (code: string): object | undefined =>
  code === SUCCESS ? undefined : { message: `${MEANINGS[code] ?? 'failed'} (result code ${code})` };

function modeOf(server: Server, config: Config): Mode<never> {
  if (hasMethods(server, '_handleStream')) return grpcMode(server as Server & GrpcServer, config);
  return server.protocol.name === 'dubbo' ? dubboMode(config) : boltMode(config, server.options);
}

function watchConnections(server: Server, config: Config, mode: Mode<never>): void {
  expectMembers(config, 'sofa-rpc-node', NOT_DETACHED, {
    start: hasMethods(server, 'start'),
    _handleSocket: hasMethods(server, '_handleSocket'),
    _connections: server._connections !== undefined,
  });
  server.start &&= wrapFunction(server.start, runOutsideTrace);
  server._handleSocket &&= wrapFunction(server._handleSocket, runOutsideTrace);
  function watch(connection: Connection): void {
    // A response that cannot be written closes the socket, in the context of its request.
    if (hasMethods(connection, 'send') && connection.socket) detachConnection(connection.socket);
    if (mode.isOneWay) findOneWayCalls(connection, mode.isOneWay);
  }
  server._connections?.forEach(watch);
  server.prependListener('connection', watch);
}

/** sofa calls catch() on this promise, and emits `error` from there. Chaining would cost another. */
function catchInside(served: ServedCall, handled: Promise<void>): Promise<void> {
  handled.catch = (report) =>
    handled.then(undefined, (error: unknown) => {
      served.end({ error });
      if (!report) throw error;
      return served.run(() => report(error));
    });
  return handled;
}

function install(server: Server, config: Config): void {
  const mode = modeOf(server, config);
  watchConnections(server, config, mode);
  const { _handleRequest } = server;
  server._handleRequest = (req, source) => {
    const served = (req[SERVED] = new ServedCall(config, mode.invocationOf(req, source)));
    mode.prepareResponse(served, source);
    if (isOneWay(req)) keepResultsOfOneWay(server._services?.get(req.data?.serverSignature));
    return catchInside(
      served,
      served.run(() => _handleRequest.call(server, req, source)),
    );
  };

  // Also emitted for a request that gets no response, because it timed out or its caller left.
  server.on('response', ({ req, res: { meta, stream, isClosed } }) => {
    // Its trailers are still to come, and they have the error's text.
    if (stream?.headersSent) return;
    const code = resultOfOneWay(req) ?? meta.resultCode;
    const error = errorOfCode(code);
    if (!isOneWay(req) && (isClosed || code === TIMED_OUT)) req[SERVED]?.abandon(error);
    else req[SERVED]?.end({ error });
  });
}

export const sofaRpcNode: ProviderHost = {
  name: 'RpcServer of sofa-rpc-node',
  matches: (server) => hasMethods(server, 'addService', 'publish', 'on'),
  prepare(server) {
    const sofa = server as Server;
    requireMembers('sofa-rpc-node', {
      _handleRequest: hasMethods(sofa, '_handleRequest'),
      protocol: hasMethods(sofa.protocol, 'encoder'),
    });
    if (sofa.protocol.name === 'dubbo') {
      const encoder = sofa.protocol.encoder();
      requireMembers('dubbo-remoting', { _responseEncode: hasMethods(encoder, '_responseEncode') });
    }
    return (config) => install(sofa, config);
  },
};
