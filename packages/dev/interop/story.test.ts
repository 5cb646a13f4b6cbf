import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { SERVICE } from '@dubbo-trace/testing';
import { forSuite } from './support/for-suite';
import { startJava, type JavaService } from './support/java-service';
import { GRPC_JS, SOFA, startNode } from './support/node-service';
import { call, plan } from './support/plan';

const COMMAND = join(__dirname, '../../../dist/cli.js');

// As in many fleets, Java's lines have Beijing's time and no zone, and pino's are absolute.
const properties = { 'dubbo.trace.call-records': 'true', 'user.timezone': 'Asia/Shanghai' };

const logOf = ({ jvm }: JavaService) => jvm.output.filter((line) => !line.startsWith('@'));

async function show(traceId: string, logs: Record<string, string[]>) {
  const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-story-'));
  try {
    for (const [name, lines] of Object.entries(logs)) {
      writeFileSync(join(folder, `${name}.log`), `${lines.join('\n')}\n`);
    }
    const args = [COMMAND, 'show', traceId, folder, '--json'];
    return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.each([
  ['Dubbo2', 'dubbo-3.3', SOFA],
  ['Triple', 'triple', GRPC_JS],
] as const)('the story of a Java, Node, Java request over %s', (_, build, family) => {
  const gateway = forSuite(() => startJava({ build, properties }));
  const stock = forSuite(() => startJava({ build, properties }));
  const orders = forSuite(() => startNode(family, stock.jvm.port, {}, { callRecords: true }));

  test('is the tree of the calls that were made, with each line under its own', async () => {
    const [reserve, audit, failing] = [plan(), plan(), plan({ fail: true })];
    // The order fails with the words of the charge, as if it had passed that error on.
    const charge = plan({ fail: true, message: `${failing.label} failed` });
    const order = { ...failing, calls: [call(stock, reserve), call(stock, charge)] };
    // A later call of the same method would be taken for a retry.
    const edge = plan({ calls: [call(stock, audit), call(orders, order)] });
    // Its id begins with the other, and its lines lie among the other's.
    const other = plan({ calls: [call(orders, plan({ calls: [call(stock)] }))] });
    await Promise.all([gateway.begin('A1018', edge), gateway.begin('A10180', other)]);
    await Promise.all([gateway.records('A1018', 2), stock.records('A1018', 3)]);

    const { calls, records } = await show('A1018', {
      gateway: logOf(gateway),
      orders: orders.recorder.lines.map((line) => JSON.stringify(line)),
      stock: logOf(stock),
    });

    const tree = calls.map((c) => [
      calls[c.parent]?.place,
      c.place,
      `${c.caller?.service} > ${c.callee?.service}`,
      c.failureBegan ? 'began' : c.error ? 'failed' : 'ok',
    ]);
    expect(tree).toEqual([
      // The gateway began the request outside Dubbo, so nothing recorded the root.
      [undefined, '0', 'undefined > undefined', 'ok'],
      ['0', '0.1', 'gateway > stock', 'ok'],
      ['0', '0.2', 'gateway > orders', 'failed'],
      ['0.2', '0.2.1', 'orders > stock', 'ok'],
      ['0.2', '0.2.2', 'orders > stock', 'began'],
    ]);
    for (const { caller, callee } of calls.slice(1)) {
      expect([caller.name, callee.name]).toEqual([`${SERVICE}/echo`, `${SERVICE}/echo`]);
    }

    const lines = records.flatMap((record) => {
      const [message] = /^plan-\d+ \w+/.exec(record.message) ?? [];
      return message ? [{ ...record, message }] : [];
    });
    const expected = [
      [edge, 'begins', '0'],
      [order, 'begins', '0.2'],
      [reserve, 'begins', '0.2.1'],
      [reserve, 'ends', '0.2.1'],
      [order, 'called', '0.2'],
      [charge, 'begins', '0.2.2'],
      [charge, 'ends', '0.2.2'],
      [order, 'called', '0.2'],
      [order, 'ends', '0.2'],
      [edge, 'called', '0'],
      [audit, 'begins', '0.1'],
      [audit, 'ends', '0.1'],
      [edge, 'called', '0'],
      [edge, 'ends', '0'],
    ] as const;
    // Sorted, since lines of two services within one millisecond have no order.
    expect(lines.map((line) => `${line.message} ${calls[line.call]?.place}`).sort()).toEqual(
      expected.map(([{ label }, event, place]) => `${label} ${event} ${place}`).sort(),
    );
    const timeOf = (message: string) => Date.parse(lines.find((l) => l.message === message).time);
    const times = [edge, audit, order, reserve, charge].map(({ label }) =>
      timeOf(`${label} begins`),
    );
    expect(times).toEqual([...times].sort((a, b) => a - b));

    const thrown = records.find(({ text }) => text.includes('ExceptionFilter - '));
    expect(thrown.text).toMatch(/failed\n\tat com\.example\.peer\.PlanRunner\.run/);
    expect(calls[thrown.call].place).toBe('0.2.2');
  });
});
