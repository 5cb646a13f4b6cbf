import { TCP_FAMILIES } from './support/fleets';
import { forSuite } from './support/for-suite';
import type { JavaService } from './support/java-service';
import { startNode } from './support/node-service';
import { call, callee, plan } from './support/plan';
import { enter, tracedJava } from './support/tracer-route';

interface Span {
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  kind: number;
}

const SERVER = 2;
const CLIENT = 3;

const withAgent = (name: string) =>
  tracedJava(name, {
    build: 'otel',
    agent: /opentelemetry-javaagent/,
    properties: {
      'otel.service.name': name,
      'otel.traces.exporter': 'logging-otlp',
      'otel.metrics.exporter': 'none',
      'otel.logs.exporter': 'none',
      'otel.bsp.schedule.delay': '10',
      // The agent starts much sooner with only what is used here.
      'otel.instrumentation.common.default-enabled': 'false',
      'otel.instrumentation.apache-dubbo.enabled': 'true',
    },
  });

/** The exporter logs each batch as one line of OTLP JSON. */
function exported({ jvm }: JavaService): Span[] {
  return jvm.output
    .filter((line) => line.includes('"scopeSpans"'))
    .flatMap((line) => JSON.parse(line.slice(line.indexOf('{'))).scopeSpans)
    .flatMap(({ spans }) => spans);
}

const spanOf = (java: JavaService, matches: (span: Span) => boolean) =>
  java.jvm.until(() => exported(java).find(matches));

describe('the OpenTelemetry Java agent on both sides of a Node hop', () => {
  const upstream = withAgent('upstream');
  const downstream = withAgent('downstream');

  describe.each(TCP_FAMILIES)('on $name', (family) => {
    const node = forSuite(() => startNode(family, downstream.jvm.port));

    test("the trace is unbroken, and Node logs that trace's id", async () => {
      const hop = plan({ calls: [call(downstream), call(downstream)] });
      const middle = callee(await enter(upstream, plan({ calls: [call(node, hop)] })));
      const traceId = middle.attachments.traceparent?.split('-')[1];

      const root = await spanOf(upstream, (s) => s.traceId === traceId && s.kind === SERVER);
      const client = await spanOf(upstream, (s) => s.traceId === traceId && s.kind === CLIENT);
      const first = await spanOf(downstream, (s) => s.traceId === traceId);
      const second = await spanOf(
        downstream,
        (s) => s.traceId === traceId && s.spanId !== first.spanId,
      );
      expect(root.parentSpanId).toBeUndefined();
      expect(client.parentSpanId).toBe(root.spanId);
      for (const span of [first, second]) {
        expect(span).toMatchObject({ kind: SERVER, parentSpanId: client.spanId });
      }
      const lines = await node.linesOf(hop.label);
      expect(lines.map((line) => line.traceId)).toEqual(Array(4).fill(root.traceId));
    });

    test('the trace stays unbroken when Node logs a different plain id', async () => {
      const hop = call(node, plan({ calls: [call(downstream)] }), {
        attachments: { traceId: '100001' },
      });
      const middle = callee(await enter(upstream, plan({ calls: [hop] })));
      expect(middle.traceId).toBe('100001');
      const traceId = middle.attachments.traceparent?.split('-')[1];
      const client = await spanOf(upstream, (s) => s.traceId === traceId && s.kind === CLIENT);
      const server = await spanOf(downstream, (s) => s.traceId === traceId);
      expect(server.parentSpanId).toBe(client.spanId);
    });

    const originator = forSuite(() => startNode(family, downstream.jvm.port, { send: ['w3c'] }));

    test("the agent joins a trace that Node began with send: ['w3c']", async () => {
      const report = await originator.begin(undefined, plan({ calls: [call(downstream)] }));
      const { traceId, traceparent } = callee(report).attachments;
      const span = await spanOf(downstream, (s) => s.traceId === traceId);
      expect(traceparent).toMatch(`00-${traceId}-${span.parentSpanId}-`);
    });
  });
});
