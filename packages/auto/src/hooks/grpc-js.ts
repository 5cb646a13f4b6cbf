import { loadConsumer, loadProvider } from '../adapters';
import type { Hook } from '../loading/hook';
import { isTelemetry } from '../outgoing/telemetry';
import { fallback, settings, type Settings } from '../settings';
import { traceInstances, wrapMember } from './patching';

const library = '@grpc/grpc-js';

/** Of these grpc-js uses the first that is not empty, and throws if given a list and its providers. */
const LISTS = [
  'callInterceptors',
  'callInterceptorProviders',
  'clientInterceptorProviders',
  'clientInterceptors',
] as const;

const interceptors = new WeakMap<Settings, unknown>();

function clientInterceptor(): unknown {
  const now = settings();
  if (!interceptors.has(now))
    interceptors.set(now, loadConsumer().grpcClientInterceptor(fallback()));
  return interceptors.get(now);
}

function withOurs(lists: Record<(typeof LISTS)[number], unknown[]>): object {
  const name = LISTS.find((list) => lists[list].length > 0) ?? 'clientInterceptors';
  const ours = name.endsWith('Providers') ? clientInterceptor : clientInterceptor();
  // Last as well, in case one of theirs hides its next call.
  return { ...lists, [name]: lists[name].length > 0 ? [ours, ...lists[name], ours] : [ours] };
}

/** At each call, since the interceptors of a call replace those of its client. */
const client: Hook = {
  library,
  files: ['build/src/client-interceptors.js'],
  byHand: '{ interceptors: [grpcClientInterceptor()] } on each client, from dubbo-trace/consumer',
  patch({ exports }, attempt) {
    wrapMember(exports, 'getInterceptingCall', (intercept, [lists, ...rest]) =>
      intercept((!isTelemetry() && attempt(() => withOurs(lists))) || lists, ...rest),
    );
  },
};

const server: Hook = {
  library,
  files: ['build/src/server.js'],
  byHand: 'traceProvider(server), from dubbo-trace/provider',
  patch({ exports }, attempt) {
    traceInstances(exports, 'Server', attempt, (made) =>
      loadProvider().traceProvider(made, fallback()),
    );
  },
};

export const grpcJs: readonly Hook[] = [client, server];
