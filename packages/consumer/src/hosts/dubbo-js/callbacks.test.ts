import { once } from 'node:events';
import { Socket } from 'node:net';
import {
  apacheDubboJs,
  dubbo2Js,
  DUBBO_JS_CONSUMERS,
  GROUP,
  SERVICE,
  startDubboService,
  VERSION,
} from '@dubbo-trace/testing';
import { describeCallbacks } from '@dubbo-trace/testing/suites/callback-suite';
import { traceProvider } from '@dubbo-trace/provider';

afterEach(() => jest.restoreAllMocks());

async function startProvider(probe) {
  const accepted = [];
  let service;
  const echo = async (owner) => (probe.own('handler', owner), owner);
  const provider = await startDubboService(
    { service: SERVICE, version: VERSION, group: GROUP, methods: { echo } },
    (created) => {
      service = created;
      created.registry.registerServices = async () => probe.shared('registry');
      created.use(async ({ request }, next) => {
        probe.own('provider before next', request.args[0]);
        await next();
        probe.own('provider after next', request.args[0]);
      });
      traceProvider(created);
    },
  );
  service.server.on('connection', (socket) => {
    accepted.push(socket);
    setImmediate(() => probe.shared('provider timer'));
    socket.on('close', () => probe.shared('provider close'));
  });
  return { provider, accepted };
}

/** The hosts show their sockets to nobody, and wait three seconds before they reconnect. */
function watchSockets(probe, port) {
  const { connect } = Socket.prototype;
  jest.spyOn(Socket.prototype, 'connect').mockImplementation(function (...args) {
    // A client of an earlier test may still be redialling.
    const [target] = args.flat();
    if (Number(target.port ?? target) !== port) return connect.apply(this, args);
    this.on('close', () => probe.shared('close'));
    this.prependListener('data', () => probe.shared('data'));
    for (const wake of waiting.splice(0)) wake(this);
    return connect.apply(this, args);
  });
  const timer = setTimeout;
  jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((fn, ms, ...args) => timer(fn, ms === 3000 ? 1 : ms, ...args));
  const waiting = [];
  return () => new Promise((resolve) => waiting.push(resolve));
}

function prepare(client, probe) {
  client.use?.(async ({ methodArgs: [{ $: owner }] }, next) => {
    probe.own('before next', owner);
    await next();
    probe.own('after next', owner);
  });
  client.subscribe?.({ onTrace: () => probe.shared('onTrace') });
}

for (const host of DUBBO_JS_CONSUMERS) {
  describeCallbacks({
    name: `${host.name} calling apache-dubbo-service`,
    own: [
      ...(host.hasMiddleware ? ['before next', 'after next'] : []),
      ...['provider before next', 'handler', 'provider after next', 'then'],
    ],
    shared: [
      ...(host === apacheDubboJs || host === dubbo2Js ? ['onTrace'] : []),
      ...['registry', 'provider timer', 'provider close', 'data', 'close'],
    ],
    async start(probe) {
      const { provider, accepted } = await startProvider(probe);
      const nextSocket = watchSockets(probe, provider.port);
      const consumer = host.connect({
        port: provider.port,
        installs: [{}],
        timeoutMs: 50_000,
        prepare: (client) => prepare(client, probe),
      });
      return {
        call: (owner) => consumer.echo(owner).then(() => probe.own('then', owner)),
        async disconnect() {
          const connected = nextSocket().then((socket) => once(socket, 'connect'));
          for (const socket of accepted.splice(0)) socket.destroy();
          await connected;
        },
        async close() {
          await consumer.close();
          await provider.close();
        },
      };
    },
  });
}
