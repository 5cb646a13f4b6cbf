import { types } from 'node:util';
import { traceConsumer } from '@dubbo-trace/consumer';
import { claimantOf, hasMethods } from '@dubbo-trace/core/host-tools';
import type { Config } from '@dubbo-trace/core/internal';
import type { EggApp } from './egg-app';
import type { Settings } from './egg-options';
import { watchMember } from './lazy-member';

function traceClient(client: object, name: string, { rpc, config }: Settings): void {
  const first = claimantOf(Object(client), 'consumer') as Partial<Config> | undefined;
  if (first && !first.isFallback) return;
  try {
    traceConsumer(client, rpc);
  } catch (cause) {
    config.warn(
      'DUBBO_TRACE_HOST_LIMIT',
      `Egg's plugin cannot trace app.${name}, so its calls may carry no id. Call traceConsumer() on ` +
        'the client itself, or use tripleInterceptor(), grpcClientInterceptor() or consumerFilter().',
      cause,
    );
  }
}

/**
 * dubbo-js has no Egg plugin, so an app makes its own client, by custom as `app.dubbo`. We wait
 * until the app is ready, so that a `traceConsumer` of its own comes first.
 */
export function traceDubboJs(app: EggApp, settings: Settings): void {
  app.ready(() => {
    watchMember(app, 'dubbo')((client) => traceClient(client, 'dubbo', settings));
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(app))) {
      if (name !== 'dubbo' && isClient(value)) traceClient(value, name, settings);
    }
  });
}

/** Reading from a proxy may make the object behind it. */
const isClient = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !types.isProxy(value) &&
  hasMethods(value, 'proxyService');
