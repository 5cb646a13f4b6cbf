import { consumerFilter } from '@dubbo-trace/consumer';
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
import { metrics, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { otelBridge } from '.';
import { startSdk, stopSdk } from './fixtures/in-memory-sdk';

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

function start(optIn) {
  jest.replaceProperty(process, 'env', { ...process.env, OTEL_SEMCONV_STABILITY_OPT_IN: optIn });
  // The bridge is made first, as it is where the SDK starts late.
  const options = { bridge: otelBridge() };
  const exporter = startSdk();
  const reader = new Reader();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  return {
    options,
    span: (kind) => exporter.getFinishedSpans().find((span) => span.kind === kind),
    async histograms() {
      const { scopeMetrics } = (await reader.collect()).resourceMetrics;
      const all = scopeMetrics.flatMap((scope) => scope.metrics);
      return Object.fromEntries(
        all.map(({ descriptor, dataPoints: [{ attributes, value }] }) => [
          descriptor.name,
          { unit: descriptor.unit, attributes, ...value },
        ]),
      );
    },
  };
}

afterEach(() => {
  stopSdk();
  jest.restoreAllMocks();
});

const OLD = { 'rpc.system': 'apache_dubbo', 'rpc.service': 'a.B', 'rpc.method': 'c' };
const CURRENT = { 'rpc.system.name': 'dubbo', 'rpc.method': 'a.B/c', 'rpc.status_code': 'OK' };
const SERVER = { 'server.address': 'orders.test', 'server.port': 20880 };
const CALL = { service: 'a.B', method: 'c', remoteAddress: 'orders.test:20880' };

test.each([
  [undefined, OLD, { 'rpc.client.duration': OLD }],
  ['http,rpcs', OLD, { 'rpc.client.duration': OLD }],
  ['http, RPC', CURRENT, { 'rpc.client.call.duration': CURRENT }],
  [
    'rpc,rpc/dup',
    { ...OLD, ...CURRENT },
    { 'rpc.client.duration': OLD, 'rpc.client.call.duration': CURRENT },
  ],
])('the opt-in %j chooses the attributes and histograms', async (optIn, onSpan, onHistograms) => {
  const { options, span, histograms } = start(optIn);
  consumerFilter(options)(CALL).end();
  expect(span(SpanKind.CLIENT).attributes).toEqual({ ...onSpan, ...SERVER });
  expect(Object.entries(await histograms()).map(([name, h]) => [name, h.attributes])).toEqual(
    Object.entries(onHistograms).map(([name, attributes]) => [name, { ...attributes, ...SERVER }]),
  );
});

test('the old histogram is in milliseconds, and the current one in seconds', async () => {
  const { options, histograms } = start('rpc/dup');
  consumerFilter(options)(CALL).end();
  const { 'rpc.client.duration': old, 'rpc.client.call.duration': current } = await histograms();
  expect([old.unit, current.unit, old.sum / current.sum]).toEqual(['ms', 's', expect.closeTo(1e3)]);
  expect(current.buckets.boundaries.at(-1)).toBe(10);
});

test('an IPv6 peer loses its brackets', () => {
  const { options, span } = start('rpc');
  consumerFilter(options)({ ...CALL, remoteAddress: '[::1]:20880' }).end();
  expect(span(SpanKind.CLIENT).attributes).toMatchObject({
    'server.address': '::1',
    'network.peer.address': '::1',
  });
});

test("a business error's code is not taken for a status", () => {
  const { options, span } = start('rpc');
  consumerFilter(options)(CALL).end({ error: Object.assign(new RangeError('no'), { code: 5 }) });
  const { attributes } = span(SpanKind.CLIENT);
  expect([attributes['error.type'], attributes['rpc.status_code']]).toEqual([
    'RangeError',
    undefined,
  ]);
});

const pairsOf = (...hosts) => hosts.map((two) => [two[1].name, pairOf(two[0], two[1])]);
const TRIPLE = pairsOf(
  [tripleConsumer('echo', 'gRPC'), tripleProvider],
  [grpcConsumer('echo'), grpcProvider],
);
const DUBBO2 = pairsOf([apacheDubboConsumer, apacheDubboService], [sofaConsumer, sofaProvider]);

test.each([...DUBBO2, ...TRIPLE])('with %s, both sides time a call', async (_, pair) => {
  const { options, span, histograms } = start('rpc');
  const provider = await pair.serve(async () => 'done', { installs: [options] });
  await pair.connect(provider, { installs: [options] }).echo('x');

  const attributes = { ...CURRENT, 'rpc.method': `${SERVICE}/echo` };
  const server = { 'server.address': '127.0.0.1', 'server.port': provider.port };
  expect(span(SpanKind.CLIENT).attributes).toMatchObject({ ...attributes, ...server });
  const { 'rpc.client.call.duration': client, 'rpc.server.call.duration': served } =
    await histograms();
  expect([client.count, client.attributes]).toEqual([1, { ...attributes, ...server }]);
  expect([served.count, served.attributes]).toEqual([1, attributes]);
});

test.each(TRIPLE)("with %s, ABORTED is the client's error alone", async (_, pair) => {
  const { options, span } = start('rpc');
  const { echo } = await pair.link(() => Promise.reject(new Error('sold out')), options);
  await expect(echo('x')).rejects.toBeDefined();
  const summary = ({ attributes, status }) => [
    attributes['rpc.status_code'],
    attributes['error.type'],
    status.code,
  ];
  expect([SpanKind.CLIENT, SpanKind.SERVER].map(span).map(summary)).toEqual([
    ['ABORTED', 'ABORTED', SpanStatusCode.ERROR],
    ['ABORTED', undefined, SpanStatusCode.UNSET],
  ]);
});

test("a server's own fault is its error", () => {
  const { options, span } = start('rpc');
  options.bridge.startServerSpan({ ...CALL, protocol: 'triple' }, {}).end({ code: 13 });
  const { attributes, status } = span(SpanKind.SERVER);
  expect([attributes['error.type'], status.code]).toEqual(['INTERNAL', SpanStatusCode.ERROR]);
});

test.each([
  ["an app's error with the code 1", Object.assign(new Error('no'), { code: 1 }), 'INTERNAL'],
  ['a call that its caller left', { code: 1, message: 'cancelled' }, 'CANCELLED'],
])('on a Triple server, %s has the status that its caller gets', (_, error, status) => {
  const { options, span } = start('rpc');
  options.bridge.startServerSpan({ ...CALL, protocol: 'triple' }, {}).end(error);
  expect(span(SpanKind.SERVER).attributes['rpc.status_code']).toBe(status);
});

test.each([...DUBBO2, ...TRIPLE])("with %s, no span holds a URL's secrets", async (_, pair) => {
  const { options, span } = start('');
  const error = new Error('GET http://app:secret@pay.test/charge?key=secret failed');
  const { echo } = await pair.link(() => Promise.reject(error), options);
  await expect(echo('x')).rejects.toBeDefined();
  for (const { name, attributes, events, status } of [SpanKind.CLIENT, SpanKind.SERVER].map(span)) {
    expect(status.message).toContain('pay.test/charge');
    expect(JSON.stringify([name, attributes, events, status])).not.toContain('secret');
  }
});
