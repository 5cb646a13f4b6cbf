import {
  expectMembers,
  hasMethods,
  NOT_DETACHED,
  requireMembers,
  wrapFunction,
  type Emitter,
} from '@dubbo-trace/core/host-tools';
import { detachConnection, runOutsideTrace, type Config } from '@dubbo-trace/core/internal';
import type { ConsumerHost } from './consumer-host';
import type { DubboJsContext } from './dubbo-js/context';
import {
  keepAttachments,
  traceDirectCalls,
  type DirectClient,
  type Subscriber,
} from './dubbo-js/direct-calls';

const NAME = 'DirectlyDubbo of apache-dubbo-js or dubbo2.js';

interface SocketWorker {
  readonly host: string;
  readonly port: number;
  readonly _subscriber: Subscriber;
  /** `_initSocket` replaces it. */
  readonly _socket: Emitter;
  _initSocket(): void;
}

interface Client extends DirectClient {
  readonly _queue: Map<number, DubboJsContext>;
  readonly _socketWorker: SocketWorker;
}

/** The constructor connects. Heartbeats and retries begin in the socket's events. */
function detachWorker(worker: SocketWorker, config: Config): void {
  const isKnown = expectMembers(config, NAME, NOT_DETACHED, {
    '_socketWorker._initSocket': hasMethods(worker, '_initSocket'),
    '_socketWorker._socket': hasMethods(worker._socket, 'emit'),
  });
  if (!isKnown) return;
  detachConnection(worker._socket);
  worker._initSocket = wrapFunction(worker._initSocket, (connect) => {
    runOutsideTrace(connect);
    detachConnection(worker._socket);
  });
}

function install(client: Client, config: Config): void {
  const { _socketWorker: worker, _queue: queue } = client;
  detachWorker(worker, config);
  traceDirectCalls(client, config, `${worker.host}:${worker.port}`);
  keepAttachments(worker._subscriber, queue);
}

export const directlyDubbo: ConsumerHost = {
  name: NAME,
  matches: (client) => hasMethods(client, 'proxyService') && !hasMethods(client, 'use'),
  prepare(client) {
    const dubbo = client as Client;
    requireMembers(NAME, {
      addQueue: hasMethods(dubbo, 'addQueue'),
      _queue: hasMethods(dubbo._queue, 'get'),
      '_socketWorker._subscriber.onData': hasMethods(dubbo._socketWorker?._subscriber, 'onData'),
    });
    return (config) => install(dubbo, config);
  },
};
