import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { SOFA, startNode } from './support/node-service';
import { call, callee, plan } from './support/plan';
import { send } from './support/send';

describe.each(['dubbo-2.7', 'dubbo-2.6'] as const)('keys of its own on %s', (build) => {
  const properties = { 'dubbo.trace.key': 'trace_id, X-Trace-Id', 'dubbo.trace.mdc-key': 'tid' };
  const java = forSuite(() => startJava({ build, properties }));
  const node = forSuite(() => startNode(SOFA, java.jvm.port, { key: 'trace_id' }));

  test.each([
    [{ 'X-Trace-Id': 'second', trace_id: 'first' }, 'first'],
    [{ 'x-trace-id': 'second' }, 'second'],
    [{ 'X-Trace-Id': 'second', trace_id: 'null' }, 'second'],
    [{ 'X-Trace-Id': 'second', traceId: 'unlisted' }, 'second'],
  ])('given %j, logs %s and sends it under the first key', async (attachments, id) => {
    const report = await send(java.jvm.port, attachments, plan({ calls: [call(node)] }));
    expect(report.fields).toEqual({ tid: id });
    expect(callee(report).attachments.trace_id).toBe(id);
  });

  test('an edge uses them too', async () => {
    const report = await java.begin('edge', plan({ calls: [call(node)] }));
    expect(report).toMatchObject({ fields: { tid: 'edge' }, current: 'edge' });
    expect(callee(report).traceId).toBe('edge');
    expect(callee(report).attachments).not.toHaveProperty('traceId');
  });
});

test.each([
  ['dubbo-3.3', 'dubbo.trace.key', 'version', 'Dubbo reserves that attachment.'],
  ['dubbo-2.7', 'dubbo.trace.key', 'trace id', 'Use names of letters'],
  ['dubbo-2.6', 'dubbo.trace.call-records', 'yes', 'Use true or false.'],
] as const)('%s does not start with %s=%s', async (build, name, value, remedy) => {
  const started = startJava({ build, properties: { [name]: value } }).then((java) => java.close());
  await expect(started).rejects.toThrow(`${name} cannot be "${value}". ${remedy}`);
});
