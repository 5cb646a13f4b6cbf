import { getTraceId, withTrace } from '@dubbo-trace/core';
import { recordWarnings } from '@dubbo-trace/testing';
import { packTask, traceTask } from '.';

const packed = (payload) => withTrace({ traceId: 'abc' }, () => packTask(payload));

test('a handler that is wrapped twice runs in the trace of its task', () => {
  const handler = traceTask(traceTask((payload) => [payload, getTraceId()]));
  expect(handler(packed(7))).toEqual([7, 'abc']);
});

test('a packed task inside an unknown message gets a warning with the remedy', () => {
  const { warnings, onWarning } = recordWarnings();
  const data = packed(7);
  expect(
    traceTask((event) => event.data, { onWarning })(new MessageEvent('message', { data })),
  ).toBe(data);
  expect(warnings).toMatchObject([
    { code: 'DUBBO_TRACE_INVALID_TASK', message: expect.stringContaining('run(message.data)') },
  ]);
});

test("a second wrapping's options are a warning", () => {
  const { warnings, onWarning } = recordWarnings();
  traceTask(
    traceTask(() => {}),
    { onCall() {}, onWarning },
  );
  expect(warnings).toMatchObject([
    { code: 'DUBBO_TRACE_SECOND_SET_UP', message: expect.stringContaining('"onCall"') },
  ]);
});

test('a stand-in for a job is unpacked and recorded, though nothing stores its result', async () => {
  const job = { data: packed(7), opts: {}, attemptsMade: 0, token: 't', moveToCompleted() {} };
  const { traceCall } = await new Promise((onCall) =>
    expect(traceTask(({ data }) => data, { onCall })(job, 't')).toBe(7),
  );
  expect([traceCall.traceId, traceCall.error]).toEqual(['abc', undefined]);
});
