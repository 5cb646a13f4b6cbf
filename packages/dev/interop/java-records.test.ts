import { closeAfterTest, gate, SERVICE } from '@dubbo-trace/testing';
import { FLEETS } from './support/fleets';
import { forSuite } from './support/for-suite';
import { dubboUrl, startJava, type LoggedCall } from './support/java-service';
import { startNode, TIMEOUT_MS, type Family } from './support/node-service';
import { call, callee, plan } from './support/plan';

const outline = (records: LoggedCall[]) =>
  records.map(({ place, kind }) => `${place} ${kind}`).sort();

describe.each(FLEETS)('call records on $name', ({ build, families }) => {
  const properties = { 'dubbo.trace.call-records': 'true' };
  const java = forSuite(() => startJava({ build, properties }));
  const family = families[1] as Family;
  const node = forSuite(() => startNode(family, java.jvm.port));

  test('both ends of a call log a record, and nothing of its arguments', async () => {
    const before = Date.now();
    await java.begin('both-ends', plan({ calls: [call(java)] }));
    const records = await java.records('both-ends', 2);
    const common = {
      version: 1,
      traceId: 'both-ends',
      name: `${SERVICE}/echo`,
      start: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/),
      durationMs: expect.any(Number),
      place: '0.1',
    };
    expect(records).toEqual([
      { ...common, kind: 'provider', peer: expect.stringMatching(/^127\.0\.0\.1:\d+$/) },
      { ...common, kind: 'consumer', peer: java.url.split('//')[1] },
    ]);
    const [served, made] = records as [LoggedCall, LoggedCall];
    expect(Date.parse(made.start)).toBeGreaterThanOrEqual(before);
    expect(served.durationMs).toBeGreaterThan(0);
    expect(made.durationMs).toBeGreaterThanOrEqual(served.durationMs);
    const line = await java.line(({ message }) => message.includes('"traceId":"both-ends"'));
    expect(line).toMatchObject({ traceId: 'both-ends', spanId: '0.1', logger: 'dubbo-trace' });
  });

  test('Java and Node count places in one tree, and lines show theirs', async () => {
    const inner = plan({ calls: [call(node), call(node)] });
    const hop = plan({ calls: [call(java), call(java, inner)] });
    const report = await java.begin('tree', plan({ calls: [call(java), call(node, hop)] }));
    const seen = callee(callee(report, 1), 1);
    const places = [report, callee(report, 1), seen, callee(seen, 0), callee(seen, 1)];
    expect(places.map(({ fields }) => fields?.spanId)).toEqual([
      '0',
      '0.2',
      '0.2.2',
      '0.2.2.1',
      '0.2.2.2',
    ]);
    expect(outline(await java.records('tree', 7))).toEqual([
      '0.1 consumer',
      '0.1 provider',
      '0.2 consumer',
      '0.2.1 provider',
      '0.2.2 provider',
      '0.2.2.1 consumer',
      '0.2.2.2 consumer',
    ]);
  });

  test('a request with an id and no place begins at 0', async () => {
    await node.begin('no-place', plan({ calls: [call(java, plan({ calls: [call(node)] }))] }));
    expect(outline(await java.records('no-place', 2))).toEqual(['0 provider', '0.1 consumer']);
  });

  test('calls under an id that the application put in the MDC are counted too', async () => {
    const steps = plan({ mdc: { traceId: 'put' }, calls: [call(node), call(node)] });
    await java.begin(undefined, steps);
    expect(outline(await java.records('put', 2))).toEqual(['0.1 consumer', '0.2 consumer']);
  });

  test.each([
    ['quotes', 'no "stock" \\ 北京\t${x}\nsecond line', 'no "stock" \\ 北京\t${x}'],
    ['long', '😀'.repeat(200), '😀'.repeat(111)],
  ])('an error is one line of at most 256 characters: %s', async (traceId, message, kept) => {
    await java.begin(traceId, plan({ calls: [call(java, plan({ fail: true, message }))] }));
    const [served, made] = await java.records(traceId, 2);
    expect(served?.error).toBe(`java.lang.IllegalStateException: ${kept}`);
    expect(made?.error).toMatch(/Exception/);
  });

  test.each([
    [
      'no provider at dubbo://me:SECRET@zk:2181/a?token=SECRET.',
      'no provider at dubbo://zk:2181/a.',
    ],
    ['[503] to [http://a/b?key=SECRET] [Tax#of(String)]', '[503] to [http://a/b] [Tax#of(String)]'],
    ['bad URI: http://me:SE/CR ET@a/b?q=two words&key=SECRET', 'bad URI: http://a/b'],
    ['jdbc:sqlserver://db;user=sa;password=SECRET failed', 'jdbc:sqlserver://db;user=sa failed'],
    ['invalid header value: "Bearer SECRET"', 'invalid header value: ...'],
    ['is http://a:80/@b up? Ask li@a.test', 'is http://a:80/@b up? Ask li@a.test'],
  ])('an error holds no secret: %s', async (message, kept) => {
    const failing = plan({ fail: true, message });
    await java.begin(failing.label, plan({ calls: [call(java, failing)] }));
    const [served] = await java.records(failing.label, 2);
    expect(served?.error).toBe(`java.lang.IllegalStateException: ${kept}`);
  });

  test('a request that brings no id has a record that says so', async () => {
    const untraced = family.consumer.connect({
      port: java.jvm.port,
      installs: [],
      timeoutMs: TIMEOUT_MS,
    });
    const { traceId } = JSON.parse(await closeAfterTest(untraced).echo(JSON.stringify(plan())));
    expect(await java.records(traceId, 1)).toMatchObject([{ kind: 'provider', newId: true }]);
  });

  test('a call that times out has a record with its error', async () => {
    const released = gate();
    const handler = () => released.opened.then(() => '{}');
    const { port } = closeAfterTest(await family.provider.start({ handler, installs: [] }));
    const url = dubboUrl(family.protocol, port);
    await java.begin('unanswered', plan({ calls: [{ url, plan: plan(), timeoutMs: 100 }] }));
    released.open();
    expect(await java.records('unanswered', 1)).toMatchObject([
      { kind: 'consumer', place: '0.1', error: expect.stringMatching(/time|deadline/i) },
    ]);
  });

  if (build !== 'dubbo-2.6' && build !== 'triple') {
    test('an asynchronous call and an asynchronous provider are recorded when they end', async () => {
      const served = plan({ async: true, fail: true, calls: [call(node)] });
      await java.begin('later', plan({ calls: [call(java, served, { style: 'async' })] }));
      const error = `java.lang.IllegalStateException: ${served.label} failed`;
      expect(await java.records('later', 3)).toMatchObject([
        { kind: 'consumer', place: '0.1.1' },
        { kind: 'provider', place: '0.1', error },
        { kind: 'consumer', place: '0.1', error },
      ]);
    });
  }

  if (build !== 'triple') {
    test('a generic call is named after the method that it calls', async () => {
      await java.begin('generic', plan({ calls: [call(java, plan(), { style: 'generic' })] }));
      const named = { name: `${SERVICE}/echo` };
      expect(await java.records('generic', 2)).toMatchObject([named, named]);
    });
  }
});
