import { format } from 'node:util';
import { extract, getTraceId, inject, logFields, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';
import {
  beginRequest,
  createConfig,
  OutgoingCall,
  runTask,
  saveContext,
  ServedCall,
} from '../internal';

const plain = createConfig();
const call = (config = plain) => new OutgoingCall(config, { service: 'a.B', method: 'c' });

function recording() {
  const records = [];
  return { records, onCall: (record) => void records.push(record.traceCall) };
}

test('a record prints as one line of its JSON, and is given inside its trace', () => {
  let seen;
  const onCall = (record) => (seen = { record, id: getTraceId() });
  withTrace({ traceId: 'a', onCall }, call).end({ peer: '127.0.0.1:1' });
  expect(seen.id).toBe('a');
  expect(JSON.parse(JSON.stringify(seen.record))).toEqual({
    traceCall: {
      version: 1,
      traceId: 'a',
      kind: 'consumer',
      name: 'a.B/c',
      peer: '127.0.0.1:1',
      start: expect.stringMatching(/Z$/),
      durationMs: expect.any(Number),
      place: '0.1',
    },
  });
  expect([`${seen.record}`, format(seen.record)]).toEqual(
    Array(2).fill(JSON.stringify(seen.record)),
  );
});

test.each(
  [
    [new TypeError('bad\n    at stack'), 'TypeError: bad'],
    [Object.assign(new Error('reset'), { code: 'ECONNRESET' }), 'ECONNRESET: reset'],
    [{ code: 4, message: 'late' }, '4: late'],
    ['x'.repeat(999), 'x'.repeat(256)],
    [new Proxy({}, { get: () => JSON.parse('{') }), 'Error'],
  ].map(([error, text]) => [text, () => error]),
)('an error is one short line: %s', (text, error) => {
  const { records, onCall } = recording();
  call(createConfig({ onCall })).end({ error: error() });
  expect(records[0].error).toBe(text);
});

test('calls, requests and tasks are counted together, and a URL loses its secrets', () => {
  const { records, onCall } = recording();
  withTrace({ traceId: 'a', onCall }, () => {
    call().end();
    beginRequest(plain, {}, { url: 'https://me:secret@shop.test/orders?card=1' })({ status: 503 });
    const envelope = { dubboTrace: saveContext(plain) };
    runTask(createConfig({ onCall }), { envelope, name: 'label' }, () => call().end());
  });
  expect(records.map(({ place, name }) => `${place} ${name}`)).toEqual([
    '0.1 a.B/c',
    '0.2 GET /orders',
    '0.3.1 a.B/c',
    '0.3 label',
  ]);
  expect(records[1]).toMatchObject({ peer: 'shop.test:443', status: 503, error: 'HTTP 503' });
});

test("a line shows its place, beside a tracer's span id if there is one", () => {
  const options = { onCall() {} };
  const id = '4bf92f3577b34da6a3ce929d0e0e4736';
  expect(withTrace({ traceId: 'a', ...options }, logFields)).toEqual({ traceId: 'a', spanId: '0' });
  const carrier = {
    traceparent: `00-${id}-00f067aa0ba902b7-01`,
    tlogTraceId: id,
    tlogSpanId: '0.2',
  };
  expect(extract(carrier, logFields, options)).toEqual({
    traceId: id,
    spanId: '00f067aa0ba902b7',
    tracePlace: '0.2',
  });
  expect(extract(carrier, () => inject({}).tlogSpanId, options)).toBe('0.2.1');
});

test('a task is recorded when its promise settles, which it then does as it would have', async () => {
  const { records, onCall } = recording();
  const failure = new Error('disk full');
  const result = runTask(createConfig({ onCall }), {}, () => Promise.reject(failure));
  expect(records).toEqual([]);
  await expect(result).rejects.toBe(failure);
  expect(records).toMatchObject([{ kind: 'task', error: 'disk full', place: '0' }]);
});

test('an onCall that throws is a warning, and a call that it makes is not recorded', () => {
  const { codes, onWarning } = recordWarnings();
  let count = 0;
  function onCall() {
    count++;
    call().end();
    throw new Error('no log');
  }
  withTrace({ onCall, onWarning }, () => call().end());
  expect([count, codes]).toEqual([1, ['DUBBO_TRACE_CALLBACK_FAILED']]);
});

test('a record says where its id was made for want of one', () => {
  const { records, onCall } = recording();
  const config = createConfig({ onCall, onWarning() {} });
  const send = () => (call(config).end(), beginRequest(config, {}, { url: '/' })());
  const serve = (attachments) => {
    const served = new ServedCall(config, { attachments });
    served.run(send);
    served.end();
  };
  send();
  serve({});
  serve({ traceId: 'a' });
  expect(records.map(({ kind, newId }) => (newId ? `${kind}, new` : kind))).toEqual([
    ...['consumer, new', 'http-client, new'],
    ...['consumer', 'http-client', 'provider, new'],
    ...['consumer', 'http-client', 'provider'],
  ]);
});
