import { FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { startNode } from './support/node-service';
import { call, callee, plan, type Call, type Report, type Service } from './support/plan';

const LANE = { 'dubbo.tag': 'canary', 'dubbo.force.tag': 'false' };
const SEATA = { TX_XID: '127.0.0.1:8091:2612341069705662465', TX_BRANCH_TYPE: 'AT' };
const COUNTDOWN = { countdown: true, timeoutMs: 20_000 };

/** Triple lowers the key. */
const timeLeftAt = ({ invocation = {} }: Report) => Number(invocation._TO ?? invocation._to);

// Dubbo 2.6 has no countdown, and passes a tag on like any attachment.
describe.each(FLEETS.filter(({ build }) => build !== 'dubbo-2.6'))('$name', (fleet) => {
  const java = forSuite(() => startJava({ build: fleet.build }));

  /** Java calls Node, which calls Java twice. Gives Node's report. */
  async function through(node: Service, details: Call, steps = {}): Promise<Report> {
    const hop = plan({ calls: [call(java), call(java)], ...steps });
    return callee(await java.begin('chain', plan({ calls: [call(node, hop, details)] })));
  }

  describe.each(fleet.families)('Java, $name, Java', (family) => {
    const nodeWith = (options = {}) => forSuite(() => startNode(family, java.jvm.port, options));
    const plain = nodeWith();
    const greedy = nodeWith({ forward: (all: object) => all, onWarning() {} });
    const standIn = nodeWith({
      forward: ['dubbo.tag', 'dubbo.force.tag', 'TX_XID', 'TX_BRANCH_TYPE'],
      deadline: true,
    });

    test('Java receives a tag that Node set with RpcContext, on that call alone', async () => {
      const calls = [call(java, plan(), { attachments: LANE }), call(java)];
      const report = await plain.begin('lane', plan({ calls }));
      expect(callee(report, 0).invocation).toMatchObject(LANE);
      expect(callee(report, 1).invocation?.['dubbo.tag']).toBeUndefined();
    });

    test('a tag that forward lists reaches Java on every call', async () => {
      const middle = await through(standIn, { attachments: LANE });
      expect([callee(middle, 0).invocation, callee(middle, 1).invocation]).toMatchObject([
        LANE,
        LANE,
      ]);
    });

    test.each([
      ['by default', plain],
      ["with a forward function's catch-all", greedy],
    ])('%s, Node reads the tag and does not pass it on', async (_, node) => {
      const middle = await through(node, { attachments: LANE });
      expect(middle.attachments).toMatchObject(LANE);
      expect(callee(middle).invocation?.['dubbo.tag']).toBeUndefined();
    });

    test("Seata's keys pass, in their letter case, only when forward lists them", async () => {
      const listed = await through(standIn, { attachments: SEATA });
      expect([callee(listed, 0).attachments, callee(listed, 1).attachments]).toMatchObject([
        SEATA,
        SEATA,
      ]);
      const unlisted = await through(plain, { attachments: SEATA });
      expect(callee(unlisted).attachments).not.toHaveProperty('TX_XID');
    });

    test('deadline: true gives Java what is left, and Java counts on from there', async () => {
      const calls = [call(java, plan({ calls: [call(standIn)] }))];
      const middle = await through(standIn, COUNTDOWN, { spendMs: 50, calls });
      const { remainingMs = NaN } = middle;
      const last = callee(callee(middle)).remainingMs;
      expect(remainingMs).toBeLessThanOrEqual(COUNTDOWN.timeoutMs);
      expect(timeLeftAt(callee(middle))).toBeLessThanOrEqual(remainingMs - 50);
      expect(last).toBeLessThanOrEqual(timeLeftAt(callee(middle)));
      expect(last).toBeGreaterThan(0);
    });

    test('without the option, the countdown ends at Node', async () => {
      expect(timeLeftAt(callee(await through(plain, COUNTDOWN)))).toBeNaN();
    });

    test('a call made after the deadline fails in Node, and Java never sees it', async () => {
      const unsent = plan();
      const hop = plan({ spendMs: 60_000, calls: [call(java, unsent)] });
      const short = { countdown: true, timeoutMs: 2000 };
      await java.begin('late', plan({ calls: [call(standIn, hop, short)] }));
      const { error } = await standIn.recorder.line(`${hop.label} called`);
      expect(error).toContain("the time that the request's caller allowed (_TO) has run out");

      const next = plan();
      await standIn.begin('next', plan({ calls: [call(java, next)] }));
      await java.linesOf(next.label);
      expect(java.jvm.output.filter((line) => line.endsWith(`${unsent.label} begins`))).toEqual([]);
    });
  });
});
