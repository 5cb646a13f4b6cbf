// For tests that set the library up in their own way, in packages that do not depend on it.
import type { DubboRouter } from '@apachedubbo/dubbo';
import { echoProto, lastValue } from './echo-proto';

export * as dubbo from '@apachedubbo/dubbo';
export * as dubboNode from '@apachedubbo/dubbo-node';

export function echoRoutes(router: DubboRouter): void {
  router.service(echoProto, {
    echo: (message) => message,
    clientStream: async (messages) => ({ value: await lastValue(messages) }),
    async *serverStream(message) {
      yield message;
      yield message;
    },
    bidiStream: (messages) => messages,
  });
}
