import { GENERATED_ID } from '@dubbo-trace/testing';
import fc from 'fast-check';
import { forSuite } from './support/for-suite';
import { startJava } from './support/java-service';
import { SOFA, startNode } from './support/node-service';
import { plan } from './support/plan';
import { send } from './support/send';

const NEW = 'a new id';
const [W3C, B3, B3_MULTI] = ['a', 'b', 'c'].map((digit) => digit.repeat(32));
const SPAN = '00f067aa0ba902b7';
const UUID = '0d6f5c1e-7a3b-4c2d-8e4f-1a2b3c4d5e6f';

const base64 = (text: string) => Buffer.from(text).toString('base64');
const sw8 = (id: string) => `1-${base64(id)}-c2Vn-3-c2hvcA==-aG9zdA==-L2dldA==-cGVlcg==`;

const traceparent = { traceparent: `00-${W3C}-${SPAN}-01` };
const single = { b3: `${B3}-${SPAN}-1-${SPAN}` };
const multi = {
  'X-B3-TraceId': B3_MULTI,
  'X-B3-SpanId': SPAN,
  'X-B3-ParentSpanId': SPAN,
  'X-B3-Sampled': '1',
  'X-B3-Flags': '0',
};
const skywalking = { sw8: sw8('sky.1.17') };
const tlog = { tlogTraceId: '7592057700000001', tlogSpanId: '0.2.1' };

const IDS = [
  ...['1', '100001', UUID, `${UUID}#1`, 'Ab.c_1:2=3+4/5@6', 'x'.repeat(128)],
  ...['nullable', 'TID:7', '0a', '00-01', '_'],
];
const NO_IDS = [
  ...[
    '',
    ' ',
    'a b',
    'a"b',
    "a'b",
    '${x}',
    'a{b',
    'a|b',
    'a,b',
    'a\nb',
    'a\0',
    '\x01a',
    '订单',
    'x'.repeat(129),
  ],
  ...['null', 'NULL', 'undefined', 'N/A', 'n/a', 'TID:N/A', 'Ignored_Trace', 'tid:ignored_trace'],
  ...['-', '--', '0', '0.0', '0'.repeat(32), '00000000-0000-0000-0000-000000000000'],
];

const TABLE: [attachments: object, id: string | undefined][] = [
  ...IDS.map((id): [object, string] => [{ traceId: id }, id]),
  ...NO_IDS.map((id): [object, string] => [{ traceId: id }, NEW]),
  [{ traceId: '\u00a0abc\t' }, 'abc'],
  [{ TRACEID: 'abc' }, 'abc'],
  [{ traceid: 'lower', traceId: 'exact' }, 'exact'],
  [{ traceId: 100001 }, '100001'],
  [{ traceId: 5_000_000_000 }, '5000000000'],
  [{ traceId: Buffer.from('bytes') }, 'bytes'],
  [{ traceId: ['first', 'second'] }, 'first'],
  [{ traceId: true }, NEW],
  [{ traceId: 'twice, twice' }, 'twice'],
  [{ traceId: 'Self=1-67891234-ab;Root=1-5759e988-cd;Sampled=1' }, '1-5759e988-cd'],
  [{ traceId: `${W3C}/789;o=1` }, W3C],
  [{ traceId: `|${UUID}.1.` }, UUID],
  [{ trace_id: 'unread' }, NEW],

  [{ ...tlog, ...skywalking, ...multi, ...single, ...traceparent, traceId: 'plain' }, 'plain'],
  [{ ...tlog, ...skywalking, ...multi, ...single, ...traceparent, traceId: 'null' }, W3C],
  [{ ...tlog, ...skywalking, ...multi, ...single, traceparent: 'null' }, B3],
  [{ ...tlog, ...skywalking, ...multi, b3: 'null' }, B3_MULTI],
  [{ ...tlog, ...skywalking }, 'sky.1.17'],
  [{ ...tlog, sw8: '' }, tlog.tlogTraceId],

  [{ traceparent: [traceparent.traceparent] }, W3C],
  [{ traceparent: `01-${W3C}-${SPAN}-01-more` }, W3C],
  [{ traceparent: `00-${W3C}-${SPAN}-01-more` }, NEW],
  [{ traceparent: `ff-${W3C}-${SPAN}-01` }, NEW],
  [{ traceparent: `00-${'0'.repeat(32)}-${SPAN}-01` }, NEW],
  [{ traceparent: `00-${W3C}-${'0'.repeat(16)}-01` }, NEW],
  [{ traceparent: traceparent.traceparent.toUpperCase() }, NEW],
  [{ b3: `${SPAN}-${SPAN}` }, SPAN],
  [{ traceparent: [traceparent.traceparent, `00-${B3}-${SPAN}-01`] }, NEW],
  [{ b3: '0' }, NEW],
  [{ b3: `${single.b3},other` }, B3],
  [{ ...multi, 'X-B3-TraceId': 'abc' }, '0000000000000abc'],
  [{ ...multi, 'X-B3-Flags': '2' }, B3_MULTI],
  [{ 'x-b3-traceid': SPAN, 'x-b3-spanid': SPAN }, SPAN],
  [{ 'X-B3-TraceId': B3_MULTI }, NEW],
  [{ sw8: sw8('Ignored_Trace') }, NEW],
  [{ sw8: sw8('a\nb') }, NEW],
  [{ tlogTraceId: '77' }, '77'],
  [{ tlogTraceId: '77', tlogSpanId: '0..1' }, '77'],
];

const java = forSuite(() => startJava({ build: 'dubbo-3.3' }));
const node = forSuite(() => startNode(SOFA, java.jvm.port, { onWarning() {} }));

/** What Node and Java log. Neither side's new id, a UUID of version 4, is in any request. */
function idsFor(attachments: object): Promise<(string | undefined)[]> {
  const idAt = async (port: number) => {
    const { traceId = '' } = await send(port, attachments, plan());
    return GENERATED_ID.test(traceId) && /^.{12}4.{3}[89ab]/.test(traceId) ? NEW : traceId;
  };
  return Promise.all([idAt(node.port), idAt(java.jvm.port)]);
}

test.each(TABLE)('given %j, Node and Java both log %s', async (attachments, id) => {
  expect(await idsFor(attachments)).toEqual([id, id]);
});

test('Node and Java find the same id in damaged attachments', async () => {
  const damaged = (text: string) =>
    fc.oneof(
      fc.constant(text),
      fc
        .tuple(fc.nat(text.length), fc.nat(2), fc.constantFrom('', ...'01dfA-.=, |#;/\n'))
        .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut)),
    );
  const format = (fields: object) =>
    fc.record(Object.fromEntries(Object.entries(fields).map(([k, v]) => [k, damaged(v)])));
  const samples = [
    { traceId: '0-0' },
    { traceId: UUID },
    { traceId: `${W3C}/7;o=1` },
    { traceId: 'Root=1-ab;Sampled=1' },
    traceparent,
    single,
    multi,
    skywalking,
    tlog,
  ];
  const request = fc.array(fc.oneof(...samples.map(format)), { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(request, async (formats) => {
      const [inNode, inJava] = await idsFor(Object.assign({}, ...formats));
      expect(inJava).toBe(inNode);
    }),
    { seed: 12, numRuns: 400 },
  );
});

test('Java warns once of each kind of fault, and quotes no value', async () => {
  for (let round = 0; round < 2; round++) {
    await idsFor({ traceId: 'not an id', traceparent: 'no parent', trace_id: 'unread' });
  }
  const last = plan();
  await send(java.jvm.port, {}, last);
  await java.linesOf(last.label);
  const warnings = java.jvm.output.flatMap((line) => /DUBBO_TRACE_.*/.exec(line) ?? []);
  expect(warnings.sort()).toEqual([
    expect.stringMatching(/^DUBBO_TRACE_INVALID_FORMAT: Malformed w3c fields/),
    expect.stringMatching(/^DUBBO_TRACE_INVALID_ID: The trace id in "traceId" is malformed/),
    expect.stringMatching(/^DUBBO_TRACE_UNREAD_ID: .* dubbo\.trace\.key, but has "trace_id"/),
  ]);
});
