import { getTraceId } from '@dubbo-trace/core';
import { traceProvider } from '@dubbo-trace/provider';
import {
  closeAfterTest,
  GROUP,
  startDubboService,
  startSofaServer,
  VERSION,
} from '@dubbo-trace/testing';
import { readAttachments, writeAttachments } from '@dubbo-trace/wire';
import { TCP_FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { startFrameProxy } from './support/frame-proxy';
import { dubboUrl, startJava } from './support/java-service';
import { callee, plan, type Call } from './support/plan';

const ORDER_SERVICE = 'com.example.OrderService';
const TEXT = '北京 😀';

// What Orders.java sends. The last entry says that an object sent twice arrived as one.
const TEA = { item: '龙井 🍵' };
const HISTORY = [{ item: 'cup', parent: TEA }, TEA];
const ARGUMENTS = [3, TEA, HISTORY, { 北京: 5e9 }, 40_000, [1, -2], 12.25, true, true];

describe.each(TCP_FLEETS)('frames from $name', ({ build }) => {
  const java = forSuite(() => startJava({ build }));

  /** Java calls itself through this. Each field of `read` is what one direction last held. */
  const proxy = forSuite(async () => {
    const read: { request?: object; response?: object } = {};
    const rewrite = (side: keyof typeof read, changes: Record<string, string | null>) => {
      return (frame: Buffer) => {
        read[side] = readAttachments(frame) ?? read[side];
        return writeAttachments(frame, changes);
      };
    };
    const server = await startFrameProxy(java.jvm.port, {
      request: rewrite('request', { traceId: 'rewritten', added: TEXT, secret: null }),
      response: rewrite('response', { added: TEXT, secret: null }),
    });
    return { ...server, read };
  });

  const through = (port: number, details: Call) =>
    java.begin('original', plan({ calls: [{ url: dubboUrl('dubbo', port), ...details }] }));

  test('POJO, collection and primitive arguments outlast a rewrite, as does the result', async () => {
    const { calls } = await through(proxy.port, { style: 'order', attachments: { city: TEXT } });
    expect(calls[0]).toMatchObject({
      result: { item: 'receipt', parent: TEA },
      response: { added: TEXT },
    });
    expect(proxy.read.request).toMatchObject({
      path: ORDER_SERVICE,
      version: VERSION,
      group: GROUP,
      traceId: 'original',
      city: TEXT,
    });
    const placed = await java.line(({ message }) => message.startsWith('placed '));
    expect(placed.traceId).toBe('rewritten');
    expect(JSON.parse(placed.message.slice('placed '.length))).toEqual(ARGUMENTS);
  });

  test('Java sees attachments added, kept and removed, in both directions', async () => {
    const both = { kept: 'yes', secret: 'hidden' };
    const report = await through(proxy.port, { plan: plan({ reply: both }), attachments: both });
    expect(proxy.read).toMatchObject({ request: both, response: both });
    for (const seen of [callee(report).attachments, report.calls[0]?.response]) {
      expect(seen).toMatchObject({ kept: 'yes', added: TEXT });
      expect(seen).not.toHaveProperty('secret');
    }
  });

  test('an exception with its stack trace outlasts a rewrite', async () => {
    const failing = plan({ fail: true });
    expect((await through(proxy.port, { plan: failing })).calls[0]).toMatchObject({
      error: `java.lang.IllegalStateException: ${failing.label} failed`,
      response: { added: TEXT },
    });
  });

  test('a generic call outlasts a rewrite', async () => {
    const report = await through(proxy.port, { plan: plan(), style: 'generic' });
    expect(callee(report).traceId).toBe('rewritten');
  });

  test.each([
    // This host misses the attachments behind a primitive, and so routes as if there were no group.
    ['dubbo-js', startDubboService, ''],
    ['sofa-rpc-node', startSofaServer, GROUP],
  ])('a %s provider finds the id behind those arguments', async (_, start, group) => {
    const place = async () => ({ $class: 'com.example.Order', $: { item: getTraceId() } });
    const definition = { service: ORDER_SERVICE, version: VERSION, group, methods: { place } };
    const { port } = closeAfterTest(await start(definition, traceProvider));
    const { calls } = await through(port, { style: 'order' });
    expect(calls[0]).toMatchObject({ result: { item: 'original' } });
  });
});
