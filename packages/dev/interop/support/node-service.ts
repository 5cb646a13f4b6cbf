import { withTrace, type CallRecord, type TraceOptions } from '@dubbo-trace/core';
import {
  apacheDubboConsumer,
  apacheDubboService,
  grpcConsumer,
  grpcProvider,
  recordLog,
  sofaConsumer,
  sofaProvider,
  tripleConsumer,
  tripleProvider,
  type Consumer,
  type ConsumerHost,
  type LineRecorder,
  type ProviderHost,
} from '@dubbo-trace/testing';
import { dubboUrl } from './java-service';
import type { Plan, Service } from './plan';
import { clientParam, planRunner } from './plan-runner';

export const TIMEOUT_MS = 30_000;

/** A client and a server that are used together. */
export interface Family {
  readonly name: string;
  readonly protocol: 'dubbo' | 'tri';
  readonly consumer: ConsumerHost;
  readonly provider: ProviderHost;
}

export const DUBBO_JS: Family = {
  name: 'dubbo-js',
  protocol: 'dubbo',
  consumer: apacheDubboConsumer,
  provider: apacheDubboService,
};

export const SOFA: Family = {
  name: 'sofa-rpc-node',
  protocol: 'dubbo',
  consumer: sofaConsumer,
  provider: sofaProvider,
};

export const DUBBO_NODE: Family = {
  name: 'dubbo-node',
  protocol: 'tri',
  consumer: tripleConsumer('echo', 'gRPC'),
  provider: tripleProvider,
};

export const GRPC_JS: Family = {
  name: 'grpc-js',
  protocol: 'tri',
  consumer: grpcConsumer('echo'),
  provider: grpcProvider,
};

export interface NodeService extends Service {
  readonly port: number;
  /** What pino wrote. */
  readonly recorder: LineRecorder;
  close(): Promise<void>;
}

/** A traced service that logs with pino, and whose calls all go to `peerPort`. */
export async function startNode(
  family: Family,
  peerPort: number,
  options: TraceOptions = {},
  { callRecords = false } = {},
): Promise<NodeService> {
  const { log, recorder, lines } = recordLog();
  const onCall = callRecords ? (record: CallRecord) => log.info(record) : undefined;
  const installs = [{ forward: [clientParam], onCall, ...options }];
  // It connects on its first call, since a Spring Boot peer cannot start before this service.
  let consumer: Consumer | undefined;
  const run = planRunner(log, (input) => {
    consumer ??= family.consumer.connect({ port: peerPort, installs, timeoutMs: TIMEOUT_MS });
    return consumer.echo(input);
  });
  const server = await family.provider.start({
    installs,
    handler: async (input) => JSON.stringify(await run(JSON.parse(input) as Plan)),
  });
  return {
    url: dubboUrl(family.protocol, server.port),
    port: server.port,
    recorder,
    begin: (traceId, plan) => (traceId ? withTrace({ traceId }, () => run(plan)) : run(plan)),
    async linesOf(label) {
      await recorder.line(`${label} ends`);
      return lines
        .map(({ traceId, msg }) => ({ traceId: traceId as string, message: (msg ?? '') as string }))
        .filter(({ message }) => message.startsWith(`${label} `));
    },
    async close() {
      await consumer?.close();
      await server.close();
    },
  };
}
