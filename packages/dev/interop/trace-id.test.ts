import { GENERATED_ID } from '@dubbo-trace/testing';
import { FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { startNode } from './support/node-service';
import { call, callee, plan, type Plan, type Service } from './support/plan';

// Two hosts lose the message on their own: see host-limits.test.ts.
const FAILED = /plan-\d+ failed|expect Throwable|HTTP 500/;

async function expectLogged(service: Service, { label, calls = [] }: Plan, traceId?: string) {
  const events = ['begins', ...calls.map(() => 'called'), 'ends'];
  expect(await service.linesOf(label)).toEqual(
    events.map((event) => ({ traceId, message: `${label} ${event}` })),
  );
}

describe.each(FLEETS)('$name', ({ build, families }) => {
  const java = forSuite(() => startJava({ build }));

  test('the JVM listens on one port, on loopback', () => {
    expect(java.jvm.sockets().filter(({ listening }) => listening)).toEqual([
      { host: '127.0.0.1', port: java.jvm.port, listening: true },
    ]);
  });

  describe.each(families)('with $name', (family) => {
    const node = forSuite(() => startNode(family, java.jvm.port));

    describe.each([
      { route: 'Node to Java to Node', outer: node, middle: java },
      { route: 'Java to Node to Java', outer: java, middle: node },
    ])('$route', ({ outer, middle }) => {
      /** Sends one request through, and checks every line of every hop. */
      async function expectTraced(traceId: string, leaves: Plan[], { fail = false } = {}) {
        const hop = plan({ calls: leaves.map((leaf) => call(outer, leaf)), fail });
        const edge = plan({ calls: [call(middle, hop)] });
        const report = await outer.begin(traceId, edge);
        if (!fail) leaves.forEach((leaf, index) => leaf.fail || callee(callee(report), index));
        await expectLogged(outer, edge, traceId);
        await expectLogged(middle, hop, traceId);
        for (const leaf of leaves) await expectLogged(outer, leaf, traceId);
        return report;
      }

      test.each(['100001', '7f3b2c1e-9d4a-4b6f-8a21-5c0e9f7d3b12', 'Ab.c_1:2=3+4/5@6'])(
        'every line carries the id %s as it was given',
        async (traceId) => void (await expectTraced(traceId, [plan()])),
      );

      test('the second and third calls of the middle hop carry the id too', async () => {
        await expectTraced('three-calls', [plan(), plan(), plan()]);
      });

      test('each of 40 concurrent requests keeps its own id', async () => {
        await Promise.all(
          Array.from({ length: 40 }, (_, n) => expectTraced(`concurrent-${n}`, [plan(), plan()])),
        );
      });

      test('the id outlasts an exception from the last hop', async () => {
        const report = await expectTraced('last-fails', [plan({ fail: true }), plan()]);
        expect(callee(report).calls[0]?.error).toMatch(FAILED);
      });

      test('the id outlasts an exception from the middle hop', async () => {
        const report = await expectTraced('middle-fails', [plan()], { fail: true });
        expect(report.calls[0]?.error).toMatch(FAILED);
      });

      test('a call made outside a trace gets a new id, which the later hops share', async () => {
        const leaf = plan();
        const hop = plan({ calls: [call(outer, leaf)] });
        const report = await outer.begin(
          undefined,
          plan({ calls: [call(middle, hop), call(middle)] }),
        );
        const { traceId } = callee(report);
        expect(traceId).toMatch(GENERATED_ID);
        await expectLogged(middle, hop, traceId);
        await expectLogged(outer, leaf, traceId);
        expect(callee(report, 1).traceId).not.toBe(traceId);
      });
    });
  });
});
