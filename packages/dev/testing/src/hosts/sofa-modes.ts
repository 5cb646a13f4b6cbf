import type { EventEmitter } from 'node:events';
import dubboRemoting from 'dubbo-remoting';
import jsRemoting from 'js-remoting-for-apache-dubbo';
import { parse } from 'protobufjs';
import sofa2 from 'sofa-rpc-node';
import sofa1 from 'sofa-rpc-node-1';
import bolt from 'sofa-bolt-node';
import type { Listening } from '../listen';
import { LOOPBACK } from '../loopback';
import {
  GROUP,
  javaString,
  offered,
  SERVICE,
  VERSION,
  type ConsumerHost,
  type Installs,
  type ProviderHost,
  type ProviderSetup,
} from './host';
import { setUp } from './set-up';
import { listenSofa, SILENT, type SofaClient } from './sofa-rpc-node';

export { bolt };

const proto = parse(`syntax = "proto3"; package com.example;
  message Text { string value = 1; }
  service EchoService { rpc echo (Text) returns (Text); }`).root;

interface ServerSetup extends ProviderSetup {
  readonly options?: object;
  /** Gets the server before it is traced. */
  readonly prepare?: (server: EventEmitter) => void;
}

/** One version of sofa on one of its protocols. */
export interface SofaMode {
  readonly name: string;
  readonly consumer: ConsumerHost;
  readonly provider: ProviderHost;
  /** The classes of this version. */
  readonly sofa: typeof sofa2;
  start(setup: ServerSetup): Promise<Listening>;
  createClient(installs: Installs, options?: object): SofaClient;
  target(port: number): object;
  /** The arguments of `echo`, and the text in one of them or in a result. */
  args(input: string): unknown[];
  textOf(value: unknown): string;
}

type Wire = 'dubbo' | 'bolt' | 'bolt with protobuf' | 'gRPC';

const ADDRESSES: Record<Wire, (port: number) => string> = {
  dubbo: (port) => `dubbo://${LOOPBACK}:${port}`,
  bolt: (port) => `${LOOPBACK}:${port}`,
  'bolt with protobuf': (port) => `bolt://${LOOPBACK}:${port}?serialization=protobuf`,
  gRPC: (port) => `http://${LOOPBACK}:${port}`,
};

/** Keeps set-up's warning about protobuf, which has a test of its own, out of the suites' way. */
function knowingItsLimit(installs: Installs): Installs {
  // Options that are given twice stay the same options.
  const quiet = new Map(installs.map((install) => [install, withoutHostLimit(install)]));
  return installs.map((install) => quiet.get(install) ?? install);
}

function withoutHostLimit(install: Installs[number]): Installs[number] {
  const pass = install.onWarning ?? ((warning): void => process.emitWarning(warning));
  return {
    ...install,
    onWarning: (warning) => (warning.code === 'DUBBO_TRACE_HOST_LIMIT' ? undefined : pass(warning)),
  };
}

function modeOf(version: 1 | 2, wire: Wire, protocol: object = bolt): SofaMode {
  const sofa = version === 1 ? sofa1 : sofa2;
  const name = `sofa-rpc-node ${version} on ${wire}`;
  const isProtobuf = wire === 'gRPC' || wire === 'bolt with protobuf';
  const common = { logger: SILENT, ...(isProtobuf && { proto }) };
  const mode: SofaMode = {
    name,
    sofa,
    args: (value) => [isProtobuf ? { value } : javaString(value)],
    textOf: (value) => (isProtobuf ? (value as { value: string }).value : (value as string)),
    target: (port) => ({
      interfaceName: SERVICE,
      version: VERSION,
      group: GROUP,
      serverHost: ADDRESSES[wire](port),
    }),
    start({ handler, installs, port = 0, lacks, options, prepare }) {
      const Server = wire === 'gRPC' ? sofa.server.GRpcServer : sofa.server.RpcServer;
      const server = new Server({
        ...common,
        protocol,
        port,
        publishAddress: LOOPBACK,
        ...options,
      });
      prepare?.(server);
      const expected = wire === 'bolt with protobuf' ? knowingItsLimit(installs) : installs;
      setUp.provider(server, expected);
      async function echo(input: unknown): Promise<unknown> {
        const value = await handler(mode.textOf(input));
        return isProtobuf ? { value } : value;
      }
      const { service, methods } = offered(lacks, { echo });
      server.addService({ interfaceName: service, version: VERSION, group: GROUP }, methods);
      return listenSofa(server);
    },
    createClient(installs, options) {
      const Client = wire === 'gRPC' ? sofa.client.GRpcClient : sofa.client.RpcClient;
      // sofa writes the `protocol` option into a default that all of its clients share.
      const connectionOpts = { protocol, ...(isProtobuf && { proto }), connectTimeout: 50_000 };
      const timing = { retryFaultInterval: 50, responseTimeout: 50_000 };
      const client = new Client({ ...common, ...timing, connectionOpts, ...options });
      setUp.consumer(client, installs);
      return client.on('error', () => undefined);
    },
    provider: {
      name,
      start: (setup) => mode.start(setup),
      ...(wire !== 'dubbo' && { hasNoGroup: true }),
      ...(wire === 'gRPC' && { hearsOfTimeouts: true }),
      ...(wire === 'bolt' && { replies: 'with results' }),
      ...(wire === 'bolt with protobuf' && { replies: 'never', isUtf8: true }),
    },
    consumer: {
      name,
      hasMiddleware: true,
      connect({ port, installs, timeoutMs, attachments, middleware }) {
        const client = mode.createClient(installs);
        if (middleware) client.use((_, next) => middleware(next));
        const consumer = client.createConsumer({
          ...mode.target(port),
          responseTimeout: timeoutMs,
        });
        const options = Object.freeze({ requestProps: attachments });
        return {
          echo: (input) => consumer.invoke('echo', mode.args(input), options).then(mode.textOf),
          async close() {
            await consumer.ready();
            // A call that could not be encoded stays listed, and would make close() reject.
            if (wire === 'gRPC') {
              for (const each of client.connectionManager.connections.values())
                each._sentReqs.clear();
            }
            await client.close();
          },
        };
      },
    },
  };
  return mode;
}

export const SOFA_2 = {
  dubbo: modeOf(2, 'dubbo', dubboRemoting),
  bolt: modeOf(2, 'bolt'),
  protobuf: modeOf(2, 'bolt with protobuf'),
  grpc: modeOf(2, 'gRPC'),
};

/** What Egg's RPC plugins bring. */
export const SOFA_1 = {
  dubbo: modeOf(1, 'dubbo', jsRemoting),
  bolt: modeOf(1, 'bolt'),
  protobuf: modeOf(1, 'bolt with protobuf'),
  grpc: modeOf(1, 'gRPC'),
};
