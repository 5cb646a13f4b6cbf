import type { Server } from 'node:net';
import { DubboService } from 'apache-dubbo-service';
import { manage, type Listening } from '../listen';
import { forceLoopback } from '../loopback';
import { GROUP, SERVICE, VERSION, type ProviderHost } from './host';
import { setUp } from './set-up';
import { staticRegistry } from './static-registry';

export interface ServiceDefinition {
  readonly service: string;
  readonly version?: string | undefined;
  readonly group?: string | undefined;
  readonly methods: Record<string, (...args: never[]) => Promise<unknown>>;
  readonly port?: number | undefined;
}

/** `prepare` gets the server before it listens. */
export async function startDubboService(
  { service, version = '0.0.0', group = '', methods, port = 0 }: ServiceDefinition,
  prepare: (server: object) => void,
): Promise<Listening> {
  forceLoopback();
  // The host draws a port from 20888 up, where parallel test files would collide.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  require('apache-dubbo-service/lib/port').randomPort = async (): Promise<number> => port;
  const server = new DubboService({
    registry: staticRegistry(),
    services: { service: { dubboInterface: service, methods } },
    dubboSetting: { getDubboSetting: () => ({ version, group }) },
  });
  prepare(server);
  await server.ready();
  return manage(server.server as Server);
}

export const apacheDubboService: ProviderHost = {
  name: 'apache-dubbo-service',
  start: ({ handler, installs, port }) =>
    startDubboService(
      {
        service: SERVICE,
        version: VERSION,
        group: GROUP,
        methods: { echo: (input: string) => handler(input) },
        port,
      },
      (server) => setUp.provider(server, installs),
    ),
};
