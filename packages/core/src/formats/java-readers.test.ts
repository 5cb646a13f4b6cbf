import fc from 'fast-check';
import { recordWarnings } from '../../../dev/testing/src/recorders';
import { extract, inject, logFields } from '..';

const TRACE = '0af7651916cd43dd8448eb211c80319c';
const SPAN = 'e457b5a2e4d86bd1';
const PARENT = '05e3ac9a4f6e3b90';

/** What a hop logs, what it passes on beside the plain id, and what it warns of. */
function hop(carrier, options = {}) {
  const { codes, onWarning } = recordWarnings();
  const [logged, sent] = extract(carrier, () => [logFields(), inject({})], {
    ...options,
    onWarning,
  });
  delete sent.traceId;
  return { logged, sent, codes };
}

const REFUSED = { sent: {}, codes: ['DUBBO_TRACE_INVALID_FORMAT'] };
const DROPPED = ['DUBBO_TRACE_VALUE_DROPPED'];
const passedOn = (carrier, options) => {
  const { sent, codes } = hop(carrier, options);
  return { sent, codes };
};

describe('B3', () => {
  const ids = { 'X-B3-TraceId': TRACE, 'X-B3-SpanId': SPAN };

  test.each([
    ['af7651916cd43dd8448eb211c80319c', TRACE],
    ['48eb211c80319c', '0048eb211c80319c'],
  ])('the unpadded id %s is logged as Brave logs it', (sent, traceId) => {
    const spanId = '0000000000000abc';
    expect(hop({ 'X-B3-TraceId': sent, 'X-B3-SpanId': 'abc', 'X-B3-ParentSpanId': 'abc' })).toEqual(
      {
        logged: { traceId, spanId },
        sent: { 'X-B3-TraceId': traceId, 'X-B3-SpanId': spanId, 'X-B3-ParentSpanId': spanId },
        codes: [],
      },
    );
  });

  test('ids mean the same with and without their leading zeros', () => {
    const id = (bits) => fc.bigInt(1n, 2n ** bits - 1n).map((value) => value.toString(16));
    fc.assert(
      fc.property(id(128n), id(64n), (traceId, spanId) => {
        const padded = {
          'X-B3-TraceId': traceId.padStart(traceId.length > 16 ? 32 : 16, '0'),
          'X-B3-SpanId': spanId.padStart(16, '0'),
        };
        expect(hop({ 'X-B3-TraceId': traceId, 'X-B3-SpanId': spanId }).sent).toEqual(padded);
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  test.each([
    ['flags that mean nothing', { ...ids, 'X-B3-Flags': '2' }, ids],
    ['a parent of zeros', { ...ids, 'X-B3-ParentSpanId': '0'.repeat(16) }, ids],
    ['a decision as a word', { ...ids, 'X-B3-Sampled': 'TRUE' }, { ...ids, 'X-B3-Sampled': '1' }],
    ['a repeated header', { ...ids, 'X-B3-SpanId': `${SPAN}, ${PARENT}` }, ids],
    ['a repeated b3', { b3: `${TRACE}-${SPAN}, 0` }, { b3: `${TRACE}-${SPAN}` }],
    ['a stray span id', { 'X-B3-SpanId': SPAN, 'X-B3-Sampled': '0' }, { 'X-B3-Sampled': '0' }],
    ['a malformed b3', { ...ids, b3: 'x' }, ids],
    ['a parent and no decision', { b3: `${TRACE}-${SPAN}-${PARENT}` }, undefined],
  ])('%s spoils nothing', (_, carrier, sent = carrier) => {
    expect(passedOn(carrier)).toEqual({ sent, codes: [] });
  });

  test.each([
    [{ 'X-B3-ParentSpanId': PARENT }],
    [{ ...ids, 'X-B3-TraceId': `0${TRACE}` }],
    [{ ...ids, 'X-B3-TraceId': TRACE.toUpperCase() }],
    [{ ...ids, 'X-B3-SpanId': '00' }],
    [{ ...ids, 'X-B3-ParentSpanId': '-' }],
    [{ ...ids, 'X-B3-Sampled': 'd' }],
    [{ b3: `${TRACE}-${'0'.repeat(16)}` }],
    [{ b3: `${TRACE}-abc` }],
  ])('%j is refused, as Brave refuses it', (carrier) => {
    expect(passedOn(carrier)).toEqual(REFUSED);
  });

  test('send writes both encodings where both came, and the single one decides', () => {
    const { sent } = hop({ ...ids, 'X-B3-Flags': '1', b3: `${TRACE}-${SPAN}-0` }, { send: ['b3'] });
    expect(sent).toEqual({
      b3: `${TRACE}-${sent['X-B3-SpanId']}-0-${SPAN}`,
      'X-B3-TraceId': TRACE,
      'X-B3-SpanId': expect.not.stringMatching(SPAN),
      'X-B3-ParentSpanId': SPAN,
      'X-B3-Sampled': '0',
    });
  });

  test('send names the W3C span that arrived as the parent', () => {
    const { sent } = hop({ traceparent: `00-${TRACE}-${SPAN}-01` }, { send: ['b3'] });
    expect(sent['X-B3-ParentSpanId']).toBe(SPAN);
  });
});

describe('SkyWalking', () => {
  const sw8With = (changes = {}) =>
    Object.assign(['1', 'YS4xLjI=', 'cw==', '3', 'YQ==', 'Yg==', 'Yw==', 'ZA=='], changes).join(
      '-',
    );
  const sw8 = sw8With();
  const correlation = { 'sw8-correlation': 'aw==:dg==' };

  test.each([[{ 0: '0' }], [{ 0: '2' }], [{ 1: 'YS4xLjI' }], [{ 3: '2147483647' }]])(
    'the fields %j are read, as the agent reads them',
    (changes) => {
      const carrier = { sw8: sw8With(changes) };
      expect(hop(carrier)).toEqual({ logged: { traceId: 'a.1.2' }, sent: carrier, codes: [] });
    },
  );

  test.each([[{ 3: '2147483648' }], [{ 1: 'YS4xL' }], [{ 2: 'cw=' }], [{ 7: '' }]])(
    'the fields %j are refused, since the agent would begin a new trace',
    (changes) => expect(passedOn({ sw8: sw8With(changes) })).toEqual(REFUSED),
  );

  test('whatever names an agent encodes, padded or not, come through', () => {
    const name = fc.tuple(fc.string({ unit: 'grapheme', minLength: 1 }), fc.boolean());
    const encode = ([text, padded]) =>
      Buffer.from(text)
        .toString('base64')
        .replace(/=+$/, (padding) => (padded ? padding : ''));
    fc.assert(
      fc.property(fc.tuple(name, name, name, name), (names) => {
        const carrier = { sw8: ['1-YS4xLjI=-cw==-3', ...names.map(encode)].join('-') };
        expect(passedOn(carrier)).toEqual({ sent: carrier, codes: [] });
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  test('of a repeated header, the first counts', () => {
    expect(hop({ sw8: `${sw8}, ${sw8With({ 3: '4' })}` }).sent).toEqual({ sw8 });
  });

  test("the time of sending is one hop's, and the mode travels on", () => {
    expect(hop({ sw8, 'sw8-x': '1-1700000000000' }).sent).toEqual({ sw8, 'sw8-x': '1-' });
  });

  test('the correlation travels on a call that is not sampled', () => {
    expect(passedOn({ sw8: '', ...correlation })).toEqual({ sent: correlation, codes: [] });
    expect(passedOn({ sw8: '', 'sw8-correlation': '', 'sw8-x': '0- ' }).sent).toEqual({});
  });

  test('a correlation that is too long is dropped with a warning', () => {
    const carrier = { sw8, 'sw8-correlation': `aw==:${'dnZ2'.repeat(600)}` };
    expect(passedOn(carrier)).toEqual({ sent: { sw8 }, codes: DROPPED });
  });
});

describe('W3C', () => {
  const traceparent = `00-${TRACE}-${SPAN}-01`;

  test.each([[`${traceparent}, ${traceparent}`], [[traceparent, traceparent]]])(
    'a traceparent that is repeated as %j is that one',
    (repeated) => expect(hop({ traceparent: repeated }).sent).toEqual({ traceparent }),
  );

  test('a list of two that differ is refused', () => {
    expect(passedOn({ traceparent: [traceparent, `00-${TRACE}-${PARENT}-01`] })).toEqual(REFUSED);
  });

  test('of a repeated tracestate key, the most recent is kept', () => {
    expect(hop({ traceparent, tracestate: 'a=1,b=2,a=3' }).sent.tracestate).toBe('a=1,b=2');
  });

  test('a tracestate that is dropped is warned of', () => {
    expect(passedOn({ traceparent, tracestate: 'A=1' })).toEqual({
      sent: { traceparent },
      codes: DROPPED,
    });
  });

  test('a bad member of baggage does not take the others with it', () => {
    expect(passedOn({ baggage: 'a=1,city=杭州,b=2' })).toEqual({
      sent: { baggage: 'a=1,b=2' },
      codes: DROPPED,
    });
  });
});

test("a bad TLog span id costs the place, and not TLog's trace", () => {
  expect(hop({ tlogTraceId: '7', tlogSpanId: '0.x' })).toEqual({
    logged: { traceId: '7', spanId: '0' },
    sent: { tlogTraceId: '7', tlogSpanId: '0.1' },
    codes: DROPPED,
  });
});
