// What a real fleet provides, and the demo has to stand in for. None of it is about tracing.
import { staticRegistry } from '@dubbo-trace/testing/hosts/static-registry';
import { forceLoopback, LOOPBACK } from '@dubbo-trace/testing/loopback';
import pino, { type Logger } from 'pino';

forceLoopback();

const downstreamPort = Number(process.env.DOWNSTREAM_PORT);

export const HOST: string = LOOPBACK;
export const stockAddress = `dubbo://${HOST}:${downstreamPort}`;
export const hostLogger: Logger = pino({ level: 'silent' });

/** Tells the demo where this service listens. */
export function announce(address: unknown): void {
  process.send?.(Number((address as { port: unknown }).port));
}

/** In place of ZooKeeper or Nacos. */
export const registry: object = {
  ...staticRegistry({ service: 'com.example.OrderService', port: downstreamPort }),
  registerServices: async ([service]: [{ dubboServiceUrl: string }]) =>
    announce(new URL(service.dubboServiceUrl)),
};

process.on('disconnect', () => process.exit());
