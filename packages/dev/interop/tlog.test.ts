import { TCP_FAMILIES } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { SOFA, startNode } from './support/node-service';
import { call, callee, plan, type Report } from './support/plan';
import { enter, tracedJava } from './support/tracer-route';

/** What TLog puts at the start of a log line: `<spanId><traceId>`. */
const labelOf = ({ fields }: Report) => fields?.tl as string;

describe("TLog's Dubbo filter on both sides of a Node hop", () => {
  const upstream = tracedJava('upstream', { build: 'tlog' });
  const downstream = tracedJava('downstream', { build: 'tlog' });

  describe.each(TCP_FAMILIES)('on $name', (family) => {
    const node = forSuite(() => startNode(family, downstream.jvm.port));

    test("Node logs TLog's id, and numbers its concurrent calls under its own span", async () => {
      const hop = plan({ concurrent: true, calls: [call(downstream), call(downstream)] });
      const report = await enter(upstream, plan({ calls: [call(node), call(node, hop)] }));
      const traceId = /^<0><(\d+)>$/.exec(labelOf(report))?.[1];
      expect(traceId).toBeDefined();

      const middle = callee(report, 1);
      expect(middle.fields).toEqual({ traceId, spanId: '0.2' });
      const lines = await node.linesOf(hop.label);
      expect(lines.map((line) => line.traceId)).toEqual(Array(4).fill(traceId));
      expect([0, 1].map((n) => labelOf(callee(middle, n)))).toEqual([
        `<0.2.1><${traceId}>`,
        `<0.2.2><${traceId}>`,
      ]);
    });

    const originator = forSuite(() => startNode(family, downstream.jvm.port, { send: ['tlog'] }));

    test("TLog joins a trace that Node began with send: ['tlog']", async () => {
      const calls = [call(downstream), call(downstream)];
      const report = await originator.begin('100001', plan({ calls }));
      expect([0, 1].map((n) => labelOf(callee(report, n)))).toEqual([
        '<0.1><100001>',
        '<0.2><100001>',
      ]);
    });
  });
});

describe("the Java filter with call records, beside TLog's", () => {
  const properties = { 'dubbo.trace.call-records': 'true' };
  const java = forSuite(() => startJava({ build: 'tlog', properties }));
  const node = forSuite(() => startNode(SOFA, java.jvm.port, { send: ['tlog'] }));

  test('its records have the places that TLog gave the calls', async () => {
    const hop = call(java, plan({ calls: [call(node), call(node)] }));
    const middle = callee(await node.begin('100001', plan({ calls: [hop] })));
    expect(middle.fields).toMatchObject({ tl: '<0.1><100001>', traceId: '100001', spanId: '0.1' });
    expect([0, 1].map((n) => callee(middle, n).fields?.spanId)).toEqual(['0.1.1', '0.1.2']);
    const records = await java.records('100001', 3);
    expect(records.map(({ place }) => place)).toEqual(['0.1.1', '0.1.2', '0.1']);
  });
});
