import { startBootPair } from './support/boot';
import { TCP_FAMILIES } from './support/fleets';
import { forSuite } from './support/for-suite';
import { DUBBO_JS, SOFA } from './support/node-service';
import { call, callee, plan } from './support/plan';

describe.each(TCP_FAMILIES)('stock Dubbo 3.2 on Spring Boot 3, with $name', (family) => {
  const pair = forSuite(() => startBootPair({ build: 'boot-3.2', opens: false }, family));

  test('the JVM listens on one port, on loopback', () => {
    const { jvm } = pair.java;
    expect(jvm.sockets().filter(({ listening }) => listening)).toEqual([
      { host: '127.0.0.1', port: jvm.port, listening: true },
    ]);
  });

  test('each of 20 requests from @DubboReference runs once, and returns to @DubboService', async () => {
    const { java, node } = pair;
    async function request(traceId: string) {
      const leaf = plan();
      const hop = plan({ calls: [call(java, leaf)] });
      const report = await java.begin(traceId, plan({ calls: [call(node, hop)] }));
      expect(callee(callee(report)).traceId).toBe(traceId);
      const lines = [...(await node.linesOf(hop.label)), ...(await java.linesOf(leaf.label))];
      expect(lines.map((line) => line.traceId)).toEqual(Array(5).fill(traceId));
    }
    await Promise.all(Array.from({ length: 20 }, (_, n) => request(`stock-${n}`)));
  });

  if (family === SOFA) {
    test('without --add-opens, its exception does not reach Node', async () => {
      const failing = plan({ fail: true });
      const report = await pair.node.begin('opens', plan({ calls: [call(pair.java, failing)] }));
      expect(report.calls[0]?.error).toEqual(expect.not.stringContaining(failing.label));
      await pair.java.jvm.until(() =>
        pair.java.jvm.output.find((line) => line.includes('does not "opens java.lang"')),
      );
    });
  }
});

describe('Dubbo 3.2 with --add-opens, and the filter set up in application.properties', () => {
  const properties = { 'spring.profiles.active': 'keys' };
  const pair = forSuite(() => startBootPair({ build: 'boot-3.2', properties }, DUBBO_JS));

  test('the filter reads the keys that are listed there', async () => {
    const hop = call(pair.java, plan({ calls: [call(pair.node)] }), {
      attachments: { trace_id: 'listed' },
    });
    const middle = callee(await pair.node.begin('second', plan({ calls: [hop] })));
    expect(middle.fields).toEqual({ traceId: 'listed', spanId: '0' });
    expect(await pair.java.records('listed', 2)).toMatchObject([{ place: '0.1' }, { place: '0' }]);
  });

  test("an exception reaches Node, and Dubbo's own line about it has the id", async () => {
    const failing = plan({ fail: true });
    const report = await pair.node.begin('thrown', plan({ calls: [call(pair.java, failing)] }));
    expect(report.calls[0]?.error).toContain(`${failing.label} failed`);
    const line = await pair.java.line(({ logger }) => logger.endsWith('.ExceptionFilter'));
    expect(line.traceId).toBe('thrown');
  });
});
