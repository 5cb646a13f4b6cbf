import type { Server } from 'node:net';
import { dirname } from 'node:path';
import { DubboService } from 'apache-dubbo-service';
import { manage, type Listening } from '../listen';
import { forceLoopback } from '../loopback';
import { GROUP, offered, VERSION, type ProviderHost } from './host';
import { setUp } from './set-up';
import { staticRegistry } from './static-registry';

export interface ServiceDefinition {
  readonly service: string;
  readonly version?: string | undefined;
  readonly group?: string | undefined;
  readonly methods: Record<string, (...args: never[]) => Promise<unknown>>;
  readonly port?: number | undefined;
}

interface Frames {
  subscribe(subscriber: (frame: Buffer) => Promise<void> | void): unknown;
}

let isGuarded = false;

/** What the host cannot decode or encode is an unhandled rejection, which an app has to survive. */
function surviveBadFrames(): void {
  if (isGuarded) return;
  isGuarded = true;
  const paths = [dirname(require.resolve('apache-dubbo-service'))];
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const frames: Frames = require(require.resolve('apache-dubbo-serialization', { paths }))
    .DecodeBuffer.prototype;
  const { subscribe } = frames;
  frames.subscribe = function (subscriber) {
    return subscribe.call(this, (frame) => subscriber(frame)?.catch(() => undefined));
  };
}

/** `prepare` gets the server before it listens. */
export async function startDubboService(
  { service, version = '0.0.0', group = '', methods, port = 0 }: ServiceDefinition,
  prepare: (server: object) => void,
): Promise<Listening> {
  forceLoopback();
  surviveBadFrames();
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
  givesUpSilently: true,
  start: ({ handler, installs, port, lacks }) =>
    startDubboService(
      {
        ...offered(lacks, { echo: (input: string) => handler(input) }),
        version: VERSION,
        group: GROUP,
        port,
      },
      (server) => setUp.provider(server, installs),
    ),
};
