export const LIBRARIES = [
  'core',
  'wire',
  'consumer',
  'provider',
  'http',
  'pino',
  'winston',
  'worker',
  'otel',
  'egg',
  'auto',
];

/** The name that one of LIBRARIES is imported by. */
export type Specifier = (name: string) => string;

export const typedProgram = (of: Specifier): string => `
  import { defineParam, getTraceId, withTrace, type TraceOptions } from '${of('core')}';
  import dubboTrace, { type EggTraceOptions } from '${of('egg')}';
  ${LIBRARIES.map((name) => `import * as ${name} from '${of(name)}';`).join('\n')}
  const options: TraceOptions = { forward: [defineParam('tenant')], bridge: otel.otelBridge() };
  export const id: string | undefined = withTrace(options, getTraceId);
  export const plugins: Record<string, { enable: boolean; path: string }> = { dubboTrace };
  export const config: EggTraceOptions = { ...options, curlHosts: ['stock.internal'] };
  // @ts-expect-error: the types are real ones, not any
  consumer.traceConsumer({}, { key: 1 });`;

export const tracedCall = (
  of: Specifier,
  load: (names: string, from: string) => string,
): string => `
  ${load('{ withTrace }', of('core'))}
  ${load('{ traceConsumer }', of('consumer'))}
  ${load('{ traceProvider }', of('provider'))}
  ${load('{ traceMixin }', of('pino'))}
  ${load('{ traceWinston }', of('winston'))}
  ${load('{ otelBridge }', of('otel'))}
  ${load('dubboTrace', of('egg'))}
  ${load('fs', 'node:fs')}
  ${load('pino', 'pino')}
  ${load('winston', 'winston')}
  ${load('protocol', 'dubbo-remoting')}
  ${load('sofa', 'sofa-rpc-node')}
  for (const file of ['package.json', 'app.js']) fs.accessSync(dubboTrace.path + '/' + file);
  const logger = pino({ level: 'silent' });
  const logs = [
    pino({ mixin: traceMixin(), messageKey: 'message' }, pino.destination({ sync: true })),
    traceWinston(winston.createLogger({ transports: [new winston.transports.Console()] })),
  ];
  const server = traceProvider(new sofa.server.RpcServer({ logger, protocol, port: 0 }), { bridge: otelBridge() });
  server.addService('a.Service', { async echo() { for (const log of logs) log.info('served'); return 'ok'; } });
  server.start().then(async () => {
    const client = traceConsumer(new sofa.client.RpcClient({ logger, protocol, responseTimeout: 60000 }));
    const call = { interfaceName: 'a.Service', serverHost: '127.0.0.1:' + server.publishPort, methodName: 'echo', args: [] };
    await withTrace({ traceId: '100001' }, () => client.invoke(call));
    process.exit(0);
  });`;
