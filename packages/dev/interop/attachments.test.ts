import { FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { DUBBO_JS, startNode } from './support/node-service';
import { call, callee, plan, type Service } from './support/plan';

const CLIENT = { city: '北京', mood: '😀', version: 7 };
const CLIENT_AS_ASCII = '{"city":"\\u5317\\u4eac","mood":"\\ud83d\\ude00","version":7}';

describe.each(FLEETS)('$name', ({ build, families }) => {
  const java = forSuite(() => startJava({ build }));
  const isTriple = build === 'triple';

  describe.each(families)('with $name', (family) => {
    const node = forSuite(() => startNode(family, java.jvm.port));

    describe.each([
      { route: 'Node to Java', from: node, to: java },
      { route: 'Java to Node', from: java, to: node },
    ])('$route', ({ from, to }) => {
      test('the attachment traceId arrives with its case intact', async () => {
        const { attachments } = callee(await from.begin('cased', plan({ calls: [call(to)] })));
        expect(attachments.traceId).toBe('cased');
        expect(attachments).not.toHaveProperty('traceid');
      });

      test('a one-hop attachment goes with the next call, and not with the one after', async () => {
        const calls = [call(to, plan(), { attachments: { orderNo: 'A-17' } }), call(to)];
        const report = await from.begin('one-hop', plan({ calls }));
        expect(callee(report, 0).attachments.orderNo).toBe('A-17');
        expect(callee(report, 1).attachments).not.toHaveProperty('orderNo');
      });

      test('a response attachment returns with its own call alone', async () => {
        const calls = [call(to, plan({ reply: { servedBy: 'rack-4' } })), call(to)];
        const report = await from.begin('reply', plan({ calls }));
        expect(report.calls.map(({ response }) => response.servedBy)).toEqual([
          'rack-4',
          undefined,
        ]);
      });

      // Java's Triple drops them in both roles, and see host-limits.test.ts for dubbo-js.
      const survives = !isTriple && !(to === node && family === DUBBO_JS);
      test(`a response attachment ${survives ? 'returns' : 'is lost'} with an exception`, async () => {
        const failing = plan({ reply: { reason: 'no-stock' }, fail: true });
        const [outcome] = (await from.begin('reply', plan({ calls: [call(to, failing)] }))).calls;
        expect(outcome?.error).toBeDefined();
        expect(outcome?.response.reason).toBe(survives ? 'no-stock' : undefined);
      });

      const fate = isTriple ? 'reaches Java encoded, and leaves it as "?"' : 'arrives as it is';
      test(`CJK text in a plain attachment or response attachment ${fate}`, async () => {
        const city = { city: '北京' };
        const next = call(to, plan({ reply: city }), { attachments: city });
        const report = await from.begin('cjk', plan({ calls: [next] }));
        const sentBy = (sender: Service) =>
          !isTriple ? '北京' : sender === java ? '??' : "UTF-8''%E5%8C%97%E4%BA%AC";
        expect(callee(report).attachments.city).toBe(sentBy(from));
        expect(report.calls[0]?.response.city).toBe(sentBy(to));
      });
    });

    test('Java parses a JSON param with CJK text, on every call', async () => {
      const report = await node.begin(
        'json',
        plan({ client: CLIENT, calls: [call(java), call(java)] }),
      );
      expect([callee(report, 0).client, callee(report, 1).client]).toEqual([CLIENT, CLIENT]);
    });

    test('Node reads a JSON param with CJK text from Java, and passes it on to Java', async () => {
      // Java's Triple client encodes nothing, so there the JSON has to be ASCII.
      const client = isTriple ? CLIENT_AS_ASCII : JSON.stringify(CLIENT);
      const hop = call(node, plan({ calls: [call(java)] }), { attachments: { client } });
      const middle = callee(await java.begin('json', plan({ calls: [hop] })));
      expect([middle.client, callee(middle).client]).toEqual([CLIENT, CLIENT]);
    });

    test('a Node hop passes on neither a one-hop attachment nor a response attachment', async () => {
      const leaf = call(java, plan({ reply: { servedBy: 'leaf' } }));
      const hop = call(node, plan({ calls: [leaf] }), { attachments: { orderNo: 'A-17' } });
      const report = await java.begin('stops', plan({ calls: [hop] }));
      expect(callee(report).calls[0]?.response.servedBy).toBe('leaf');
      expect(callee(callee(report)).attachments).not.toHaveProperty('orderNo');
      expect(report.calls[0]?.response).not.toHaveProperty('servedBy');
    });

    const forwardedOn = build === 'dubbo-2.6' ? 'its first call alone' : 'every call';
    test(`a Java hop passes on a JSON param with ${forwardedOn}`, async () => {
      const hop = call(java, plan({ calls: [call(node), call(node)] }));
      const middle = callee(await node.begin('through', plan({ client: CLIENT, calls: [hop] })));
      expect(callee(middle, 0).client).toEqual(CLIENT);
      expect(callee(middle, 1).client).toEqual(build === 'dubbo-2.6' ? undefined : CLIENT);
    });

    test("a Java hop returns its callee's response attachments to its own caller", async () => {
      const hop = call(java, plan({ calls: [call(node, plan({ reply: { servedBy: 'leaf' } }))] }));
      const report = await node.begin('back', plan({ calls: [hop] }));
      expect(callee(report).calls[0]?.response.servedBy).toBe('leaf');
      expect(report.calls[0]?.response.servedBy).toBe('leaf');
    });
  });
});
