import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// Instrumentations hook require(), which Jest replaces, so this runs in a process of its own.
const PROGRAM = `
  const { InMemorySpanExporter, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-base');
  const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)({ ignoreOutgoingRequestHook: () => true });
  new (require('@opentelemetry/instrumentation-undici').UndiciInstrumentation)();

  const { createServer } = require('http');
  const { logFields } = require('@dubbo-trace/core');
  const { traceFetch, traceMiddleware } = require('@dubbo-trace/http');
  const { httpGet, listen, sofaConsumer, sofaProvider } = require('@dubbo-trace/testing');
  const installs = [{ bridge: require('../dist').otelBridge() }];
  const trace = traceMiddleware(installs[0]);
  const logged = [];
  const serve = (work) => listen(createServer((req, res) => trace(req, res, async () => {
    logged.push(logFields());
    await work();
    res.end();
  })));

  (async () => {
    const last = await serve(() => {});
    const provider = await sofaProvider.start({ installs, async handler() {
      logged.push(logFields());
      await (await traceFetch()('http://127.0.0.1:' + last.port)).text();
      return 'done';
    } });
    const consumer = sofaConsumer.connect({ port: provider.port, installs, timeoutMs: 50000 });
    const gateway = await serve(() => consumer.echo('x'));
    await httpGet(gateway.port, '/');
    for (const open of [gateway, consumer, provider, last]) await open.close();
    process.once('beforeExit', () => console.log(JSON.stringify({
      logged,
      spans: exporter.getFinishedSpans().map((span) => ({
        ...span.spanContext(), name: span.kind + ' ' + span.name, parent: span.parentSpanContext?.spanId,
      })),
    })));
  })();
`;

test("Dubbo spans and the HTTP instrumentations' spans form one chain, whose ids are logged", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', PROGRAM], {
    cwd: __dirname,
  });
  const { logged, spans } = JSON.parse(stdout);
  const chain = [];
  for (let span; (span = spans.find(({ parent }) => parent === chain.at(-1)?.spanId));)
    chain.push(span);

  const echo = 'com.example.EchoService/echo';
  expect(chain.map(({ name }) => name)).toEqual([
    '1 GET',
    `2 ${echo}`,
    `1 ${echo}`,
    '2 GET',
    '1 GET',
  ]);
  expect(spans).toHaveLength(5);
  expect(logged).toEqual(
    [0, 2, 4].map((n) => ({ traceId: chain[0].traceId, spanId: chain[n].spanId })),
  );
});
