import { otelBridge } from '@dubbo-trace/otel';
import { B3InjectEncoding, B3Propagator } from '@opentelemetry/propagator-b3';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { TCP_FAMILIES } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startNode } from './support/node-service';
import { call, callee, plan } from './support/plan';
import { enter, tracedJava } from './support/tracer-route';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register({
  propagator: new B3Propagator({ injectEncoding: B3InjectEncoding.MULTI_HEADER }),
});

const java = tracedJava('brave', { build: 'brave', main: 'BravePeer' }, 'tracing');

describe.each(TCP_FAMILIES)(
  "Brave around a $name hop with the bridge and the SDK's B3",
  (family) => {
    const node = forSuite(() => startNode(family, java.jvm.port, { bridge: otelBridge() }));

    test("the trace is unbroken, and Brave's server shares the span of Node's client", async () => {
      const report = await enter(
        java,
        plan({ calls: [call(node, plan({ calls: [call(java)] }))] }),
      );
      const last = callee(callee(report));
      // The SDK pads Brave's 16 digits to 32.
      const traceId = report.traceId?.padStart(32, '0');
      expect(last.traceId?.padStart(32, '0')).toBe(traceId);
      const spans = exporter.getFinishedSpans().map((span) => span.spanContext());
      expect(spans).toContainEqual(
        expect.objectContaining({ traceId, spanId: last.fields?.spanId }),
      );
    });
  },
);
