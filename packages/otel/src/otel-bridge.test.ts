import { bind, getTraceId, inject, logFields, RpcContext, withTrace } from '@dubbo-trace/core';
import {
  apacheDubboConsumer,
  apacheDubboService,
  grpcConsumer,
  grpcProvider,
  pairOf,
  SERVICE,
  sofaConsumer,
  sofaProvider,
  tripleConsumer,
  tripleProvider,
} from '@dubbo-trace/testing';
import { context, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { otelBridge } from '.';

const options = { bridge: otelBridge() };
const exporter = new InMemorySpanExporter();
const register = (processor = new SimpleSpanProcessor(exporter)) =>
  new NodeTracerProvider({ spanProcessors: [processor] }).register();
const inSpan = (name, fn) =>
  trace.getTracer('test').startActiveSpan(name, (span) => fn(span.spanContext()));
const spansOf = (kind) => exporter.getFinishedSpans().filter((span) => span.kind === kind);
const tellFields = async () => JSON.stringify(logFields());

afterEach(() => {
  exporter.reset();
  for (const api of [trace, context, propagation]) api.disable();
});

describe.each(
  [
    [apacheDubboConsumer, apacheDubboService],
    [sofaConsumer, sofaProvider],
    [tripleConsumer('serverStream', 'gRPC'), tripleProvider],
    [grpcConsumer('bidiStream'), grpcProvider],
  ].map(([consumer, provider]) => [provider.name, pairOf(consumer, provider)]),
)('with %s', (_, pair) => {
  test('a call is a CLIENT span, and its handler a SERVER span whose ids are logged', async () => {
    register();
    const { echo } = await inSpan('start-up', () => pair.link(tellFields, options));
    const [root, answer] = await inSpan('root', async (span) => [span, await echo('x')]);

    const [[client], [server]] = [spansOf(SpanKind.CLIENT), spansOf(SpanKind.SERVER)];
    expect(exporter.getFinishedSpans()).toHaveLength(2);
    expect(client.parentSpanContext.spanId).toBe(root.spanId);
    expect(server.parentSpanContext.spanId).toBe(client.spanContext().spanId);
    expect(JSON.parse(answer)).toEqual({
      traceId: root.traceId,
      spanId: server.spanContext().spanId,
    });
    const attributes = {
      'rpc.system': 'apache_dubbo',
      'rpc.service': SERVICE,
      'rpc.method': pair.method,
    };
    for (const { name, attributes: actual, status } of [client, server]) {
      expect([name, status.code]).toEqual([`${SERVICE}/${pair.method}`, SpanStatusCode.UNSET]);
      expect(actual).toMatchObject(attributes);
    }
    expect(server.attributes['network.peer.address']).toBe('127.0.0.1');
  });

  test('an error marks both spans', async () => {
    register();
    const { echo } = await pair.link(() => Promise.reject(new Error('sold out')), options);
    await expect(echo('x')).rejects.toBeDefined();
    expect(exporter.getFinishedSpans().map((span) => span.status)).toEqual(
      Array(2).fill({ code: SpanStatusCode.ERROR, message: expect.stringContaining('sold out') }),
    );
  });
});

const pair = pairOf(sofaConsumer, sofaProvider);

test('when the caller sent a different plain id, both are logged', async () => {
  register();
  const { echo } = await pair.link(tellFields, options);
  const answer = await withTrace({ traceId: '100001' }, () => echo('x'));
  const { traceId, spanId } = spansOf(SpanKind.SERVER)[0].spanContext();
  expect(JSON.parse(answer)).toEqual({ traceId: '100001', otelTraceId: traceId, spanId });
});

test("a request with no context logs its own span's id, and child spans as they come", async () => {
  register();
  const provider = await pair.serve(
    async () => inSpan('child', (child) => JSON.stringify([logFields(), child])),
    { installs: [options] },
  );
  const [fields, child] = JSON.parse(await pair.connect(provider, { installs: [] }).echo('x'));
  expect(fields).toEqual({
    traceId: spansOf(SpanKind.SERVER)[0].spanContext().traceId,
    spanId: child.spanId,
  });
});

test('bind and inject carry the active span', () => {
  register();
  const [span, bound] = inSpan('first', (active) =>
    withTrace(options, () => [active, bind(() => [logFields(), inject({})])]),
  );
  expect(inSpan('second', bound)).toEqual([
    { traceId: span.traceId, spanId: span.spanId },
    { traceId: span.traceId, traceparent: `00-${span.traceId}-${span.spanId}-01` },
  ]);
});

test.each([
  ['no SDK registered', () => undefined],
  ['a span processor that throws', () => register({ onStart: () => JSON.parse('{'), onEnd() {} })],
])('with %s, ids and formats pass as they do without the bridge', async (_, setUp) => {
  setUp();
  const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
  const c = await pair.link(
    async () => `${getTraceId()} ${RpcContext.getServerAttachment().getAttachment('traceparent')}`,
    options,
  );
  const b = await pair.serve(() => c.echo('x'), { installs: [options] });
  const { echo } = pair.connect(b, { installs: [], attachments: { traceId: 'abc', traceparent } });
  expect(await echo('x')).toBe(`abc ${traceparent}`);
});
