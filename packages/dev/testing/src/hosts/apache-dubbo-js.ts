import type { Socket } from 'node:net';
import util from 'node:util';
import { LOOPBACK } from '../loopback';
import { callEcho, echoService, userMiddleware, type EchoProxy } from './dubbo-js-service';
import {
  GROUP,
  SERVICE,
  VERSION,
  type Consumer,
  type ConsumerHost,
  type ConsumerSetup,
} from './host';
import { setUp } from './set-up';

interface Client {
  readonly service: { readonly echo: EchoProxy };
  use(middleware: unknown): unknown;
}

interface SocketWorker {
  _retry: number;
  readonly _socket: Socket;
}

interface Scheduler {
  readonly _dubboAgent: { readonly _serverAgentMap: Map<string, SocketWorker> };
}

interface DirectClient {
  readonly _socketWorker: SocketWorker;
  proxyService(service: object): EchoProxy;
  addQueue(ctx: object): void;
}

function closeWorker(worker: SocketWorker): void {
  worker._retry = 0;
  worker._socket.destroy();
}

/** Stands in for ZooKeeper, with what either client asks of its registry. */
function registryFor(port: number): object {
  const address = `${LOOPBACK}:${port}`;
  const provider = { host: LOOPBACK, port, path: SERVICE, dubboVersion: '2.0.2', group: GROUP };
  return {
    getAgentAddrMap: () => ({ [address]: provider }),
    getAgentAddrList: () => [address],
    getDubboServiceProp: () => provider,
    subscribe(subscriber: { onData(addresses: Set<string>): void }) {
      subscriber.onData(new Set([address]));
      return this;
    },
  };
}

/** Loaded on demand, since dubbo2.js swallows every unhandled rejection from then on. */
function load<T>(name: string): T {
  const before = process.listeners('unhandledRejection');
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const loaded = require(name) as T;
  for (const listener of process.listeners('unhandledRejection')) {
    if (!before.includes(listener)) process.off('unhandledRejection', listener);
  }
  return loaded;
}

function connect(name: string, setup: ConsumerSetup): Consumer {
  const { Dubbo } = load<{ Dubbo: new (props: object) => Client }>(name);
  const schedulers = load<{ default: { from(...args: unknown[]): Scheduler } }>(
    `${name}/es7/scheduler`,
  ).default;
  // These clients have no close(), and drop their only reference to the sockets' owner.
  const { from } = schedulers;
  let scheduler: Scheduler;
  schedulers.from = (...args) => (scheduler = from(...args));
  const dubbo = new Dubbo({
    application: { name: 'tests' },
    register: () => registryFor(setup.port),
    dubboSetting: { getDubboSetting: () => ({ version: VERSION, group: GROUP }) },
    service: {
      echo: (client: { proxyService(service: unknown): unknown }) =>
        client.proxyService(echoService(setup.timeoutMs / 1000)),
    },
  });
  schedulers.from = from;

  dubbo.use(userMiddleware(setup));
  setup.prepare?.(dubbo as never);
  setUp.consumer(dubbo, setup.installs);
  return {
    echo: (input) => callEcho(dubbo.service.echo, input),
    async close() {
      await new Promise((resolve) => process.nextTick(resolve));
      scheduler._dubboAgent._serverAgentMap.forEach(closeWorker);
    },
  };
}

export const apacheDubboJs: ConsumerHost = {
  name: 'apache-dubbo-js',
  hasMiddleware: true,
  missesDrops: true,
  connect(setup) {
    // Its constructor calls these, which Node 24 does not have.
    const removed = util as { isString?: unknown; isFunction?: unknown };
    removed.isString ??= (value: unknown) => typeof value === 'string';
    removed.isFunction ??= (value: unknown) => typeof value === 'function';
    return connect('apache-dubbo-js', setup);
  },
};

export const dubbo2Js: ConsumerHost = {
  name: 'dubbo2.js',
  hasMiddleware: true,
  missesDrops: true,
  connect(setup) {
    const { ZkRegistry } = load<{ ZkRegistry: { from(): object } }>('dubbo2.js/es7/zookeeper');
    ZkRegistry.from = () => registryFor(setup.port);
    return connect('dubbo2.js', setup);
  },
};

const directlyDubboOf = (name: string): ConsumerHost => ({
  name: `DirectlyDubbo of ${name}`,
  missesDrops: true,
  connect({ port, installs, timeoutMs, attachments, prepare }) {
    const { DirectlyDubbo } = load<{ DirectlyDubbo: { from(props: object): DirectClient } }>(name);
    const client = DirectlyDubbo.from({
      dubboAddress: `${LOOPBACK}:${port}`,
      dubboVersion: '2.0.2',
      dubboInvokeTimeout: timeoutMs / 1000,
    });
    const proxy = client.proxyService({
      ...echoService(timeoutMs),
      version: VERSION,
      group: GROUP,
    });
    prepare?.(client as never);
    setUp.consumer(client, installs);
    // The host has no option for attachments, so an app sets them here.
    const { addQueue } = client;
    client.addQueue = (ctx) => addQueue.call(client, Object.assign(ctx, { attachments }));
    return {
      echo: (input) => callEcho(proxy, input),
      close: () => closeWorker(client._socketWorker),
    };
  },
});

export const DIRECTLY_DUBBOS: readonly ConsumerHost[] = [
  directlyDubboOf('dubbo2.js'),
  directlyDubboOf('apache-dubbo-js'),
];
