import {
  defineParam,
  extract,
  getTraceId,
  inject,
  logFields,
  MDC,
  withTrace,
} from '@dubbo-trace/core';
import { GENERATED_ID, recordWarnings } from '@dubbo-trace/testing';
import { packTask, traceTask } from '.';

const device = defineParam('device', { json: true });
const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';

// Users have jobs and messages like these in their queues. Never edit them: add the next version.
const TASK_V1 =
  '{"dubboTrace":{"version":1,"traceId":"100001","mdc":{"user":"李雷","attempt":2},' +
  '"params":{"device":"{\\"city\\":\\"\\\\u5317\\\\u4eac\\"}"},' +
  `"formats":{"traceparent":"${traceparent}","tlogTraceId":"7","tlogSpanId":"0.1"}},"payload":{"order":7}}`;
const MESSAGE_HEADERS_V1 = { traceId: '100001', note: "UTF-8''%E5%8C%97%0A%ud83d" };

test('a task is packed in the documented format', () => {
  const packed = extract({ traceId: '100001', traceparent, tlogTraceId: '7' }, () => {
    MDC.setContextMap({ user: '李雷', attempt: 2 });
    device.set({ city: '北京' });
    return packTask({ order: 7 });
  });
  expect(JSON.stringify(packed)).toBe(TASK_V1);
});

test('a stored task of version 1 opens whole', () => {
  const handler = traceTask((payload) => [payload, logFields(), device.get(), inject({})]);
  expect(handler(JSON.parse(TASK_V1))).toEqual([
    { order: 7 },
    { traceId: '100001', user: '李雷', attempt: 2 },
    { city: '北京' },
    expect.objectContaining({ traceparent, tlogSpanId: '0.1.1' }),
  ]);
});

test('stored message headers open whole', () => {
  const note = defineParam('note');
  expect(
    extract(MESSAGE_HEADERS_V1, () => [getTraceId(), note.get()], { forward: [note] }),
  ).toEqual(['100001', '北\n\ud83d']);
});

test('a stored task that is packed again keeps its own context', () => {
  const again = withTrace({ traceId: 'poller' }, () => packTask(JSON.parse(TASK_V1)));
  expect(traceTask((payload) => [payload, getTraceId()])(again)).toEqual([{ order: 7 }, '100001']);
});

test.each([
  [{ version: 2, traceId: 'a' }],
  [{ version: 1 }],
  [{ version: 1, traceId: 'a\nb' }],
  [{ version: 1, traceId: 'a', mdc: { traceId: 'b' } }],
  [{ version: 1, traceId: 'a', params: [] }],
  ['text'],
  [null],
])('with the context %j the task runs in a new trace, with a warning', (dubboTrace) => {
  const { codes, onWarning } = recordWarnings();
  const handler = traceTask((payload) => [payload, logFields()], { onWarning });
  expect(withTrace({ traceId: 'outer' }, () => handler({ dubboTrace, payload: 7 }))).toEqual([
    7,
    { traceId: expect.stringMatching(GENERATED_ID) },
  ]);
  expect(codes).toEqual(['DUBBO_TRACE_INVALID_TASK']);
});
