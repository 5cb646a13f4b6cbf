import { randomBytes } from 'node:crypto';
import { startBootPair } from './support/boot';
import { forSuite } from './support/for-suite';
import { SOFA } from './support/node-service';
import { call, callee, plan } from './support/plan';
import { send } from './support/send';

const properties = {
  'dubbo.tracing.enabled': 'true',
  'dubbo.tracing.sampling.probability': '1',
  'dubbo.trace.call-records': 'true',
};

const SPAN_ID = expect.stringMatching(/^[0-9a-f]{16}$/);
const traceOf = (traceparent?: string) => traceparent?.split('-')[1];

describe.each(['micrometer-otel', 'micrometer-brave'] as const)(
  "the Java filter beside Dubbo's own tracing, on %s",
  (build) => {
    const pair = forSuite(() => startBootPair({ build, properties }, SOFA));
    const request = (attachments: object, served = plan({ calls: [call(pair.node)] })) =>
      send(pair.java.jvm.port, attachments, served);

    test('a request with only a traceparent has that one id in Java and in Node', async () => {
      const traceId = randomBytes(16).toString('hex');
      const report = await request({ traceparent: `00-${traceId}-00f067aa0ba902b7-01` });
      expect(report.fields).toMatchObject({ traceId, spanId: SPAN_ID, tracePlace: '0' });
      expect(callee(report).traceId).toBe(traceId);
      expect(traceOf(callee(report).attachments.traceparent)).toBe(traceId);
      const records = await pair.java.records(traceId, 2);
      expect(records.map(({ place }) => place)).toEqual(['0.1', '0']);
    });

    test("a request with no id takes the tracer's, through Node and back to Java", async () => {
      const hop = plan({ calls: [call(pair.java)] });
      const report = await request({}, plan({ calls: [call(pair.node, hop)] }));
      const traceId = traceOf(callee(report).attachments.traceparent);
      expect(traceId).toMatch(/^[0-9a-f]{32}$/);
      const ids = [report, callee(report), callee(callee(report))].map((seen) => seen.traceId);
      expect(ids).toEqual([traceId, traceId, traceId]);
    });

    test("a call made outside a request carries the tracer's id as its plain id", async () => {
      const report = await pair.java.begin(undefined, plan({ calls: [call(pair.node)] }));
      const { traceId, traceparent } = callee(report).attachments;
      expect(traceId).toMatch(/^[0-9a-f]{32}$/);
      expect(traceOf(traceparent)).toBe(traceId);
    });

    test("another plain id leaves the tracer's entries alone, and still goes on", async () => {
      const report = await request({ traceId: '100001' });
      const { traceId, traceparent } = callee(report).attachments;
      expect(report.fields).toEqual({
        traceId: traceOf(traceparent),
        spanId: SPAN_ID,
        dubboTraceId: '100001',
        tracePlace: '0',
      });
      expect([report.current, traceId]).toEqual(['100001', '100001']);
      const warning = await pair.java.line(({ message }) => message.includes('_TWO_IDS'));
      expect(warning.message).toContain("send: ['w3c']");
    });

    test("an edge's id outlasts the tracer's spans, in the MDC and on every call", async () => {
      const calls = [call(pair.node), call(pair.node)];
      const report = await pair.java.begin('edge', plan({ calls }));
      expect([callee(report, 0).traceId, callee(report, 1).traceId]).toEqual(['edge', 'edge']);
      expect([report.fields?.dubboTraceId, report.current]).toEqual(['edge', 'edge']);
    });

    test('concurrent requests keep their own ids, on threads that they share', async () => {
      const ids = Array.from({ length: 20 }, (_, n) => `concurrent-${n}`);
      const reports = await Promise.all(ids.map((traceId) => request({ traceId })));
      expect(reports.map((report) => callee(report).traceId)).toEqual(ids);
      expect(new Set(reports.map(({ traceId }) => traceId)).size).toBe(ids.length);
    });
  },
);
