import { withFleet } from './fleet';
import { format, wrongLines, type Line } from './report';

// The first caller brings an id. The gateway makes one for each of the others.
const ORDERS = [
  { order: 'order-1', item: 'tea', traceId: '100001', status: 200 },
  { order: 'order-2', item: 'coffee', status: 409 },
  { order: 'order-3', item: 'rice', status: 200 },
];

async function main(): Promise<void> {
  const ids = new Map<string, string>();
  const output = await withFleet(async (port) => {
    const requests = ORDERS.map(async ({ order, item, traceId, status }) => {
      const response = await fetch(`http://127.0.0.1:${port}/orders/${order}/${item}`, {
        method: 'POST',
        headers: traceId ? { 'x-trace-id': traceId } : {},
      });
      const body = await response.text();
      if (response.status !== status) throw new Error(`${order} got ${response.status}: ${body}`);
      ids.set(order, traceId ?? String(response.headers.get('x-trace-id')));
    });
    await Promise.all(requests);
  });
  const lines = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Line);
  const print = (title: string, some: Line[]): void =>
    console.log([`\n${title}\n`, ...some.map(format)].join('\n'));

  console.log('\nHTTP gateway -> orders (dubbo-js) -> stock (sofa-rpc-node) -> worker thread');
  print(`${ORDERS.length} concurrent requests, as the three processes logged them:`, lines);
  const failedId = ids.get('order-2');
  print(
    `The one that failed, picked out by the id in its response, ${failedId}:`,
    lines.filter((line) => line.traceId === failedId),
  );

  const wrong = wrongLines(lines, ids);
  if (wrong.length > 0) print('These lines have the wrong id:', wrong);
  if (wrong.length > 0 || new Set(ids.values()).size !== ORDERS.length) {
    throw new Error('Requests were mixed up.');
  }
  console.log(`\nAll ${lines.length} lines have their own request's id.`);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
