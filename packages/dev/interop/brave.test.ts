import { randomBytes } from 'node:crypto';
import { TCP_FAMILIES } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startJava, type JavaService } from './support/java-service';
import { SOFA, startNode } from './support/node-service';
import { call, callee, plan } from './support/plan';
import { send } from './support/send';
import { enter, tracedJava } from './support/tracer-route';

interface Span {
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  kind: 'CLIENT' | 'SERVER';
}

const withBrave = (name: string) =>
  tracedJava(name, { build: 'brave', main: 'BravePeer' }, 'tracing');

const spanOf = ({ jvm }: JavaService, kind: Span['kind'], traceId?: string) =>
  jvm.until(() => jvm.events<Span>('span').find((s) => s.kind === kind && s.traceId === traceId));

describe("Brave's Dubbo filter on both sides of a Node hop", () => {
  const upstream = withBrave('upstream');
  const downstream = withBrave('downstream');

  describe.each(TCP_FAMILIES)('on $name', (family) => {
    const node = forSuite(() => startNode(family, downstream.jvm.port));

    test("the trace is unbroken, and Node logs that trace's id", async () => {
      const hop = plan({ calls: [call(downstream)] });
      const report = await enter(upstream, plan({ calls: [call(node, hop)] }));
      // Brave puts its trace id in the MDC under the same name.
      const { traceId } = report;
      expect(traceId).toMatch(/^[0-9a-f]{16}$/);
      expect(callee(callee(report)).traceId).toBe(traceId);
      const lines = await node.linesOf(hop.label);
      expect(lines.map((line) => line.traceId)).toEqual([traceId, traceId, traceId]);

      const root = await spanOf(upstream, 'SERVER', traceId);
      const client = await spanOf(upstream, 'CLIENT', traceId);
      expect(client.parentSpanId).toBe(root.spanId);
      // In B3 the two ends of a call share one span.
      expect(await spanOf(downstream, 'SERVER', traceId)).toMatchObject({
        spanId: client.spanId,
        parentSpanId: root.spanId,
      });
    });

    test.each([
      ['a'.repeat(31), `0${'a'.repeat(31)}`],
      ['b'.repeat(14), `00${'b'.repeat(14)}`],
    ])('Brave and Node both log the X-B3-TraceId %s as %s', async (given, padded) => {
      const attachments = { 'X-B3-TraceId': given, 'X-B3-SpanId': 'c'.repeat(16) };
      const direct = await send(downstream.jvm.port, attachments, plan());
      const hop = await send(node.port, attachments, plan({ calls: [call(downstream)] }));
      expect([direct.traceId, hop.traceId, callee(hop).traceId]).toEqual([padded, padded, padded]);
    });

    const originator = forSuite(() => startNode(family, downstream.jvm.port, { send: ['b3'] }));

    test("Brave joins a trace that Node began with send: ['b3']", async () => {
      const traceId = randomBytes(16).toString('hex');
      const served = callee(await originator.begin(traceId, plan({ calls: [call(downstream)] })));
      expect(served.traceId).toBe(traceId);
      const span = await spanOf(downstream, 'SERVER', traceId);
      expect(span.spanId).toBe(served.attachments['X-B3-SpanId']);
    });
  });
});

describe("the Java filter beside Brave's", () => {
  const properties = { 'peer.consumerFilters': 'tracing', 'peer.providerFilters': 'tracing' };
  const java = forSuite(() => startJava({ build: 'brave', main: 'BravePeer', properties }));
  const node = forSuite(() => startNode(SOFA, java.jvm.port));

  test("a request with no id has Brave's in Java and in Node", async () => {
    const report = await enter(java, plan({ calls: [call(node), call(node)] }));
    const { traceId } = await spanOf(java, 'SERVER', report.traceId);
    expect([callee(report, 0).traceId, callee(report, 1).traceId]).toEqual([traceId, traceId]);
  });

  test('a plain id goes on, though Brave has its own in the MDC', async () => {
    const hop = call(java, plan({ calls: [call(node)] }));
    const middle = callee(await node.begin('100001', plan({ calls: [hop] })));
    expect(middle.traceId).toBe(callee(middle).attachments['X-B3-TraceId']);
    expect(middle.fields?.dubboTraceId).toBe('100001');
    expect(callee(middle).traceId).toBe('100001');
  });
});
