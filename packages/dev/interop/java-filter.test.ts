import { GENERATED_ID } from '@dubbo-trace/testing';
import { TCP_FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { SOFA, startNode } from './support/node-service';
import { call, callee, plan, type Plan } from './support/plan';
import { send } from './support/send';

/** Twice the number of threads that a peer has. */
const ENOUGH_FOR_EVERY_THREAD = 16;

const HEX_ID = '4bf92f3577b34da6a3ce929d0e0e4736';

describe.each(TCP_FLEETS)('the Java filter on $name', ({ build }) => {
  const java = forSuite(() => startJava({ build }));
  const node = forSuite(() => startNode(SOFA, java.jvm.port));
  const servesAsync = build !== 'dubbo-2.6';

  const idsOf = async ({ label }: Plan) => (await java.linesOf(label)).map((line) => line.traceId);

  test.each([
    ['a key in lower case', { traceid: 'abc' }, 'abc'],
    ['an id with spaces around it', { traceId: ' abc ' }, 'abc'],
    ['a number', { traceId: 100001 }, '100001'],
    ["a list's first entry", { traceId: ['abc', 'def'] }, 'abc'],
    ['a traceparent', { traceparent: `00-${HEX_ID}-00f067aa0ba902b7-01` }, HEX_ID],
    ['an id of 128 characters', { traceId: 'x'.repeat(128) }, 'x'.repeat(128)],
  ])('accepts %s, and passes it on', async (_, attachments, expected) => {
    const report = await send(java.jvm.port, attachments, plan({ calls: [call(node)] }));
    expect([report.traceId, callee(report).attachments.traceId]).toEqual([expected, expected]);
  });

  test.each([
    ['no id', {}],
    ['an empty id', { traceId: '' }],
    ['the placeholder null', { traceId: 'null' }],
    ['the placeholder N/A', { traceId: 'N/A' }],
    ['an id with a line break', { traceId: 'abc\nforged line' }],
    ['an id of 129 characters', { traceId: 'x'.repeat(129) }],
    ['a map', { traceId: { id: 'abc' } }],
  ])('given %s, logs a new id and sends that on every call', async (_, attachments) => {
    const served = plan({ calls: [call(node), call(node)] });
    const report = await send(java.jvm.port, attachments, served);
    const { traceId } = report;
    expect(traceId).toMatch(GENERATED_ID);
    expect(await idsOf(served)).toEqual(Array(4).fill(traceId));
    expect([0, 1].map((n) => callee(report, n).attachments.traceId)).toEqual([traceId, traceId]);
  });

  test("Dubbo's own line about an exception has the id", async () => {
    const failing = plan({ fail: true });
    await node.begin('thrown', plan({ calls: [call(java, failing)] }));
    const line = await java.line(
      ({ logger, message }) =>
        logger.endsWith('.ExceptionFilter') && message.includes(`${failing.label} failed`),
    );
    expect(line.traceId).toBe('thrown');
  });

  test('concurrent asynchronous calls and their callbacks keep their own ids', async () => {
    const request = async (traceId: string) => {
      const later = () => call(node, plan(), { style: 'async' });
      const served = plan({ calls: [later(), later()] });
      const report = callee(await node.begin(traceId, plan({ calls: [call(java, served)] })));
      expect([callee(report, 0).traceId, callee(report, 1).traceId]).toEqual([traceId, traceId]);
      expect(await idsOf(served)).toEqual(Array(6).fill(traceId));
    };
    await Promise.all(Array.from({ length: 20 }, (_, n) => request(`async-${n}`)));
  });

  test("a forking reference, which calls from Dubbo's own threads, keeps the id", async () => {
    for (const traceId of ['first', 'second']) {
      const served = plan({ calls: [call(node, plan(), { cluster: 'forking' })] });
      expect(callee(await send(java.jvm.port, { traceId }, served)).traceId).toBe(traceId);
    }
  });

  if (servesAsync) {
    test('a provider that answers from another thread keeps the id', async () => {
      const served = plan({ async: true, calls: [call(node)] });
      const report = callee(await node.begin('later', plan({ calls: [call(java, served)] })));
      expect(callee(report).traceId).toBe('later');
      expect(await idsOf(served)).toEqual(['later', 'later', 'later']);
    });
  }

  test.each([
    ['returned', {}],
    ['thrown', { fail: true }],
    ...(servesAsync ? [['gone to another thread', { async: true }] as const] : []),
  ])("no id stays on Dubbo's threads once a request has %s", async (_, steps) => {
    const many = <T>(make: () => T) => Array.from({ length: ENOUGH_FOR_EVERY_THREAD }, make);
    await node.begin('left-behind', plan({ calls: many(() => call(java, plan(steps))) }));
    const probes = many(() => call(java, plan(), { version: 'untraced' }));
    const report = await java.begin('probe', plan({ calls: probes }));
    expect(probes.map((_, n) => callee(report, n).traceId)).toEqual(many(() => undefined));
  });

  test('an id that the application puts in the MDC goes with its calls', async () => {
    const served = plan({ mdc: { traceId: 'chosen' }, calls: [call(node)] });
    const report = await send(java.jvm.port, { traceId: 'arrived' }, served);
    expect(callee(report).traceId).toBe('chosen');
  });

  test('with call records off, no place is sent and no record is logged', async () => {
    const served = plan({ calls: [call(node)] });
    const report = await send(java.jvm.port, { traceId: 'plain' }, served);
    expect(report.fields).toEqual({ traceId: 'plain' });
    expect(callee(report).attachments).not.toHaveProperty('tlogSpanId');
    expect(java.jvm.output.filter((line) => line.includes('traceCall'))).toEqual([]);
  });

  test('a place that arrives is counted on, with call records off', async () => {
    const served = plan({ calls: [call(node), call(node)] });
    const report = await send(java.jvm.port, { tlogTraceId: '77', tlogSpanId: '0.3' }, served);
    expect(report.fields).toEqual({ traceId: '77', spanId: '0.3' });
    expect([0, 1].map((n) => callee(report, n).fields?.spanId)).toEqual(['0.3.1', '0.3.2']);
  });

  // Last, as it leaves the threads dirty.
  test("an id that other code left on Dubbo's threads is not taken for a tracer's", async () => {
    const littering = () => call(java, plan({ mdc: { traceId: HEX_ID } }), { version: 'untraced' });
    const calls = Array.from({ length: ENOUGH_FOR_EVERY_THREAD }, littering);
    await java.begin('litter', plan({ calls }));
    expect((await send(java.jvm.port, { traceId: 'own' }, plan())).traceId).toBe('own');
    expect((await send(java.jvm.port, {}, plan())).traceId).not.toBe(HEX_ID);
  });
});
