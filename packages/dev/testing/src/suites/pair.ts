import type { TraceOptions } from '@dubbo-trace/core';
import { closeAfterTest } from '../close-after-test';
import type {
  Consumer,
  ConsumerHost,
  ConsumerSetup,
  ProviderHost,
  ProviderSetup,
} from '../hosts/host';
import type { Listening } from '../listen';

type Handler = ProviderSetup['handler'];

/** A consumer host and a provider host. What it starts is closed when the test ends. */
export interface Pair {
  readonly method: string;
  readonly consumer: ConsumerHost;
  readonly provider: ProviderHost;
  serve(handler: Handler, setup?: Partial<ProviderSetup>): Promise<Listening>;
  connect(provider: { port: number }, setup?: Partial<ConsumerSetup>): Consumer;
  /** A traced provider, and a traced consumer of it. */
  link(handler: Handler, options?: TraceOptions): Promise<Consumer>;
}

export function pairOf(consumer: ConsumerHost, provider: ProviderHost): Pair {
  const pair: Pair = {
    method: consumer.method ?? 'echo',
    consumer,
    provider,
    serve: async (handler, setup) =>
      closeAfterTest(await provider.start({ handler, installs: [{}], ...setup })),
    connect: ({ port }, setup) =>
      closeAfterTest(consumer.connect({ port, installs: [{}], timeoutMs: 50_000, ...setup })),
    async link(handler, options = {}) {
      const installs = [options];
      return pair.connect(await pair.serve(handler, { installs }), { installs });
    },
  };
  return pair;
}
