import { extract, fork, getTraceId, inject, logFields, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';

const W3C_ID = '0af7651916cd43dd8448eb211c80319c';
const B3_ID = '80f198ee56343ba8';
const SW_ID = 'a1b2c3d4e5f60718293a4b5c6d7e8f90.42.17000000000000001';
const base64 = (text) => Buffer.from(text).toString('base64');

const w3c = {
  traceparent: `00-${W3C_ID}-b7ad6b7169203331-00`,
  tracestate: 'a=1, b=2',
  baggage: 'k=v;p',
};
const b3 = { 'X-B3-TraceId': B3_ID, 'X-B3-SpanId': 'e457b5a2e4d86bd1', 'X-B3-Sampled': '0' };
const sw8 = {
  sw8: [
    '1',
    base64(SW_ID),
    base64('segment'),
    '3',
    ...['shop', 'i1', '/pay', 'h:1'].map(base64),
  ].join('-'),
  'sw8-correlation': `${base64('k')}:${base64('v')}`,
  'sw8-x': '0-',
};
const tlog = { tlogTraceId: '7205759403792793600', tlogSpanId: '0.1' };

const hop = (carrier, options) => extract(carrier, () => inject({}, options), options);

describe('passing on', () => {
  test('every format that arrived goes out again, whichever id is logged', () => {
    expect(hop({ traceId: 'plain', ...w3c, ...b3, ...sw8, ...tlog })).toEqual({
      traceId: 'plain',
      ...w3c,
      ...b3,
      ...sw8,
      ...tlog,
      tlogSpanId: '0.1.1',
    });
  });

  test.each([
    [w3c, { traceId: W3C_ID, spanId: 'b7ad6b7169203331' }],
    [b3, { traceId: B3_ID, spanId: 'e457b5a2e4d86bd1' }],
    [
      { b3: `${W3C_ID}-e457b5a2e4d86bd1-d`, ...b3 },
      { traceId: W3C_ID, spanId: 'e457b5a2e4d86bd1' },
    ],
    [sw8, { traceId: SW_ID }],
    [tlog, { traceId: tlog.tlogTraceId, spanId: '0.1' }],
    [{ traceId: 'plain', ...w3c }, { traceId: 'plain' }],
  ])('%j logs %j', (carrier, fields) => {
    expect(extract(carrier, logFields)).toEqual(fields);
  });

  test('accept sets the precedence, and a format left out is neither read nor passed on', () => {
    expect(hop({ traceId: 'plain', ...w3c, ...b3 }, { accept: ['b3', 'plain'] })).toEqual({
      traceId: B3_ID,
      ...b3,
    });
  });

  test('a plain id that comes alone is not read unless it is accepted', () => {
    expect(extract({ traceId: 'plain' }, getTraceId, { accept: ['w3c'] })).not.toBe('plain');
  });

  test('B3 that came in lower case goes out in the case that Brave needs', () => {
    const lower = Object.fromEntries(Object.entries(b3).map(([k, v]) => [k.toLowerCase(), v]));
    expect(hop(lower)).toEqual({ traceId: B3_ID, ...b3 });
  });

  test.each([[{ b3: '0' }], [{ 'X-B3-Sampled': '0' }], [{ baggage: 'k=v' }]])(
    '%j travels without an id',
    (fields) => {
      expect(hop({ traceId: 'a', ...fields })).toEqual({ traceId: 'a', ...fields });
    },
  );

  test.each([
    [{ traceparent: `00-${'0'.repeat(32)}-b7ad6b7169203331-01`, tracestate: 'a=1' }],
    [{ b3: 'nonsense' }],
    [{ 'X-B3-TraceId': B3_ID }],
    [{ sw8: sw8.sw8.replace('-3-', '--') }],
    [{ baggage: 'k=v\r\nx: y' }],
  ])('malformed %j is ignored with a warning, and the next format is tried', (malformed) => {
    const { codes, onWarning } = recordWarnings();
    expect(hop({ ...malformed, ...tlog }, { onWarning })).toEqual({
      traceId: tlog.tlogTraceId,
      ...tlog,
      tlogSpanId: '0.1.1',
    });
    expect(codes).toEqual(['DUBBO_TRACE_INVALID_FORMAT']);
  });

  test("SkyWalking's empty field for an unsampled call is no cause for a warning", () => {
    const { codes, onWarning } = recordWarnings();
    expect([hop({ traceId: 'a', sw8: '' }, { onWarning }), codes]).toEqual([{ traceId: 'a' }, []]);
  });

  test('baggage past 8192 bytes loses whole members from its end', () => {
    const members = Array.from({ length: 9 }, (_, n) => `k${n}=${'v'.repeat(997)}`);
    expect(hop({ baggage: members.join() }, { onWarning() {} }).baggage).toBe(
      members.slice(0, 8).join(),
    );
  });

  test("a caller's own traceparent is not joined by our tracestate", () => {
    const out = extract(w3c, () => inject({ traceparent: 'mine' }));
    expect(out).toEqual({ traceparent: 'mine', traceId: W3C_ID, baggage: w3c.baggage });
  });

  test('TLog children are counted across concurrent branches', async () => {
    const call = async () => inject({}).tlogSpanId;
    const spans = await extract({ tlogTraceId: '7' }, () =>
      Promise.all([fork(call), fork(call), call()]),
    );
    expect(spans).toEqual(['0.1', '0.2', '0.3']);
  });

  test("key may be one of a format's own", () => {
    expect(extract(tlog, getTraceId, { key: 'tlogTraceId' })).toBe(tlog.tlogTraceId);
  });
});

describe('send', () => {
  const send = ['w3c', 'b3', 'tlog'];

  test('TLog children of a trace that began here are counted across branches too', () => {
    const call = () => inject({}, { send }).tlogSpanId;
    expect(withTrace(() => [fork(call), fork(call), call()])).toEqual(['0.1', '0.2', '0.3']);
  });

  test('each call has its own span, in one sampled trace', () => {
    const [first, second] = withTrace({ traceId: W3C_ID }, () => [
      inject({}, { send }),
      inject({}, { send }),
    ]);
    expect(first).toEqual({
      traceId: W3C_ID,
      traceparent: `00-${W3C_ID}-${first['X-B3-SpanId']}-01`,
      'X-B3-TraceId': W3C_ID,
      'X-B3-SpanId': expect.stringMatching(/^[0-9a-f]{16}$/),
      'X-B3-Sampled': '1',
      tlogTraceId: W3C_ID,
      tlogSpanId: '0.1',
    });
    expect(second['X-B3-SpanId']).not.toBe(first['X-B3-SpanId']);
    expect(second.tlogSpanId).toBe('0.2');
  });

  test('an opaque id stays as it is, and always maps to the same hex id', () => {
    const [first, second] = [1, 2].map(() => hop({ traceId: '100001' }, { send }));
    expect(first.traceId).toBe('100001');
    expect(first['X-B3-TraceId']).toMatch(/^[0-9a-f]{32}$/);
    expect(second['X-B3-TraceId']).toBe(first['X-B3-TraceId']);
  });

  test('sampled: false originates an unsampled trace, and overrides no caller', () => {
    expect(hop({}, { send, sampled: false }).traceparent).toMatch(/-00$/);
    expect(hop({ b3: '1' }, { send, sampled: false }).traceparent).toMatch(/-01$/);
  });

  test('an arrived B3 trace keeps its id and decision in both formats, and becomes the parent', () => {
    const out = hop(b3, { send });
    expect(out).toMatchObject({
      'X-B3-TraceId': B3_ID,
      'X-B3-ParentSpanId': b3['X-B3-SpanId'],
      'X-B3-Sampled': '0',
    });
    expect(out.traceparent).toBe(`00-${B3_ID.padStart(32, '0')}-${out['X-B3-SpanId']}-00`);
    expect(hop({ b3: `${B3_ID}-e457b5a2e4d86bd1-d` }, { send }).b3).toMatch(
      new RegExp(`^${B3_ID}-[0-9a-f]{16}-d-e457b5a2e4d86bd1$`),
    );
  });

  test('given at the edge, it applies to calls that say nothing else', () => {
    extract(
      {},
      () => {
        expect(inject({})).toHaveProperty('traceparent');
        expect(inject({}, { send: [] })).not.toHaveProperty('traceparent');
      },
      { send: ['w3c'] },
    );
  });
});
