import type { EventEmitter } from 'node:events';
import type { Server } from 'node:net';
import protocol from 'dubbo-remoting';
import sofa from 'sofa-rpc-node';
import { manage, type Listening } from '../listen';
import { forceLoopback, LOOPBACK } from '../loopback';
import type { ServiceDefinition } from './apache-dubbo-service';
import {
  GROUP,
  javaString,
  offered,
  SERVICE,
  VERSION,
  type ConsumerHost,
  type ProviderHost,
} from './host';
import { setUp } from './set-up';

const ignore = (): void => undefined;
export const SILENT: object = { debug: ignore, info: ignore, warn: ignore, error: ignore };

export interface SofaConsumer {
  ready(): Promise<void>;
  invoke(method: string, args: unknown[], options?: object): Promise<unknown>;
  close(): void;
}

export interface SofaClient {
  readonly connectionManager: { connections: Map<string, { _sentReqs: Map<number, unknown> }> };
  use(middleware: (ctx: unknown, next: () => Promise<unknown>) => unknown): void;
  createConsumer(options: object): SofaConsumer;
  invoke(options: object): Promise<unknown>;
  close(): Promise<void>;
}

export function createSofaClient(): SofaClient {
  const client = new sofa.client.RpcClient({
    logger: SILENT,
    protocol,
    // The default of 30 s outlives close(), and a busy machine can meet those of 3 s.
    retryFaultInterval: 50,
    responseTimeout: 50_000,
    connectionOpts: { connectTimeout: 50_000 },
  });
  return client.on('error', ignore);
}

interface SofaServer extends EventEmitter {
  readonly _servers: Server[];
  start(): Promise<void>;
}

export async function listenSofa(server: SofaServer): Promise<Listening> {
  forceLoopback();
  server.on('error', ignore);
  // start() installs a handler for uncaught exceptions, which would hide a test's failure.
  const before = process.listeners('uncaughtException');
  const started = server.start();
  for (const listener of process.listeners('uncaughtException')) {
    if (!before.includes(listener)) process.off('uncaughtException', listener);
  }
  await started;
  return manage(server._servers[0] as Server);
}

/** `prepare` gets the server before its service is added. */
export function startSofaServer(
  { service, version = VERSION, group = '', methods, port = 0 }: ServiceDefinition,
  prepare: (server: object) => void,
): Promise<Listening> {
  const server = new sofa.server.RpcServer({
    logger: SILENT,
    protocol,
    port,
    publishAddress: LOOPBACK,
  });
  prepare(server);
  server.addService({ interfaceName: service, version, group }, methods);
  return listenSofa(server);
}

export const sofaProvider: ProviderHost = {
  name: 'sofa-rpc-node',
  start: ({ handler, installs, port, lacks }) =>
    startSofaServer(
      {
        ...offered(lacks, { echo: async (input: string) => handler(input) }),
        group: GROUP,
        port,
      },
      (server) => setUp.provider(server, installs),
    ),
};

export const sofaTarget = (port: number): object => ({
  interfaceName: SERVICE,
  version: VERSION,
  group: GROUP,
  serverHost: `dubbo://${LOOPBACK}:${port}`,
});

export const sofaConsumer: ConsumerHost = {
  name: 'sofa-rpc-node',
  hasMiddleware: true,
  connect({ port, installs, timeoutMs, attachments, middleware, prepare }) {
    const client = createSofaClient();
    if (middleware) client.use((_, next) => middleware(next));
    prepare?.(client as never);
    setUp.consumer(client, installs);
    const consumer = client.createConsumer({ ...sofaTarget(port), responseTimeout: timeoutMs });
    const options = Object.freeze({ requestProps: attachments });
    return {
      echo: (input) => consumer.invoke('echo', [javaString(input)], options) as Promise<string>,
      close: () => consumer.ready().then(() => client.close()),
    };
  },
};
