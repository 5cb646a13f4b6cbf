import { AsyncLocalStorage } from 'node:async_hooks';
import { traceConsumer } from '@dubbo-trace/consumer';
import { getTraceId, withTrace } from '@dubbo-trace/core';
import { traceProvider } from '@dubbo-trace/provider';
import { startDubboService } from '@dubbo-trace/testing/hosts/apache-dubbo-service';
import { callEcho, echoService, type EchoProxy } from '@dubbo-trace/testing/hosts/dubbo-js-service';
import { SERVICE } from '@dubbo-trace/testing/hosts/host';
import { staticRegistry } from '@dubbo-trace/testing/hosts/static-registry';
import { Dubbo } from 'apache-dubbo-consumer';
import { atLeast, type Case } from '../case';
import { callsPerSecond, traceIdOf } from '../measure';
import { inOtelTrace, otelExtract, otelInject, otelTraceId, registerOtel } from '../otel';

interface Context {
  attachments: object;
  readonly request: { readonly attachment: Record<string, string> };
}

interface Host {
  use(middleware: (ctx: Context, next: () => Promise<unknown>) => Promise<unknown>): unknown;
}

interface Filter {
  consumer(client: Host): unknown;
  provider(server: Host): unknown;
  inTrace(n: number, call: () => Promise<string>): Promise<string>;
  /** The id as the handler sees it. */
  read(argument: string): string | undefined;
}

/** Both ends are in this process, so that the figure has the cost of both. */
async function time(filter: Filter): Promise<number> {
  const methods = { echo: async (argument: string) => filter.read(argument) };
  const provider = await startDubboService({ service: SERVICE, methods }, (server) =>
    filter.provider(server as Host),
  );
  const dubbo = new Dubbo<{ echo: EchoProxy }>({
    application: { name: 'bench' },
    registry: staticRegistry({ service: SERVICE, port: provider.port }),
    services: { echo: () => echoService(10_000) },
  } as never);
  filter.consumer(dubbo as unknown as Host);
  const proxy = dubbo.service.echo as EchoProxy;
  const rate = await callsPerSecond(64, async (n) => {
    const id = traceIdOf(n);
    return (await filter.inTrace(n, () => callEcho(proxy, id))) === id;
  });
  dubbo.close();
  await provider.close();
  return rate;
}

const ours: Filter = {
  consumer: traceConsumer,
  provider: traceProvider,
  inTrace: (n, call) => withTrace({ traceId: traceIdOf(n) }, call),
  read: getTraceId,
};

const storage = new AsyncLocalStorage<string | undefined>();
const handWritten: Filter = {
  consumer: (client) =>
    client.use((ctx, next) => {
      ctx.attachments = { traceId: storage.getStore() };
      return next();
    }),
  provider: (server) =>
    server.use((ctx, next) => storage.run(ctx.request.attachment.traceId, next)),
  inTrace: (n, call) => storage.run(traceIdOf(n), call),
  read: () => storage.getStore(),
};

const otel: Filter = {
  consumer(client) {
    registerOtel();
    client.use((ctx, next) => {
      ctx.attachments = otelInject();
      return next();
    });
  },
  provider: (server) => server.use((ctx, next) => otelExtract(ctx.request.attachment, next)),
  inTrace: inOtelTrace,
  read: otelTraceId,
};

const none: Filter = {
  consumer: () => undefined,
  provider: () => undefined,
  inTrace: (_, call) => call(),
  read: (argument) => argument,
};

export const cases: Record<string, Case> = {
  dubbo: {
    title: 'Real Dubbo calls, 64 in flight',
    unit: 'calls/s',
    contenders: {
      ours: () => time(ours),
      'a hand-written filter': () => time(handWritten),
      OpenTelemetry: () => time(otel),
      'no filter': () => time(none),
    },
    target: atLeast(0.95, 'a hand-written filter'),
  },
};
