import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { folderOf, RELEASES, ROOT } from '@dubbo-trace/testing/releases';

const load = (folder) =>
  Object.assign(
    {},
    ...['core', 'consumer', 'provider', 'http', 'worker', 'pino'].map((name) =>
      createRequire(__filename)(join(folder, 'dist', `${name}.js`)),
    ),
  );

const HEX = '4bf92f3577b34da6a3ce929d0e0e4736';
const traceparent = `00-${HEX}-00f067aa0ba902b7-01`;
const b3 = `${HEX}-00f067aa0ba902b7-1`;
const sw8 = '1-YQ==-Yg==-0-Yw==-ZA==-ZQ==-Zg==';
const today = load(ROOT);

describe.each(
  RELEASES.flatMap((release) => {
    const released = load(folderOf(release));
    return [
      [`today's build inside ${release}`, released, today],
      [`${release} inside today's build`, today, released],
    ];
  }),
)('%s', (_, outer, inner) => {
  const sent = (copy, options?) => copy.consumerFilter(options)({}).attachments;

  test('they are two copies with one id', () => {
    expect(inner.withTrace).not.toBe(outer.withTrace);
    outer.withTrace({ traceId: 'a' }, () => {
      expect([inner.getTraceId(), inner.fork(outer.getTraceId)]).toEqual(['a', 'a']);
      expect(inner.withTrace({ traceId: 'b' }, outer.getTraceId)).toBe('b');
    });
    expect(outer.withTrace({ traceId: 'a' }, () => inner.bind(outer.getTraceId))()).toBe('a');
  });

  test("they share the MDC, and a fork's writes stay its own", () => {
    outer.withTrace({ traceId: 'a' }, () => {
      outer.MDC.put('user', 'lilei');
      inner.MDC.put('attempt', 2);
      inner.fork(() => outer.MDC.put('user', 'fork'));
      outer.fork(() => inner.MDC.remove('attempt'));
      const fields = { traceId: 'a', user: 'lilei', attempt: 2 };
      expect([outer.logFields(), inner.logFields(), inner.traceMixin()({}, 30)]).toEqual(
        Array(3).fill(fields),
      );
    });
  });

  test('they share params', () => {
    outer.extract(
      { traceId: 'a', tenant: 'acme' },
      () => {
        inner.defineParam('client', { json: true }).set({ device: '小米' });
        expect(inner.defineParam('tenant').get()).toBe('acme');
        expect(outer.defineParam('client', { json: true }).get()).toEqual({ device: '小米' });
        expect(sent(inner)).toEqual({
          traceId: 'a',
          tenant: 'acme',
          client: '{"device":"\\u5c0f\\u7c73"}',
        });
      },
      { forward: ['tenant'] },
    );
  });

  test("formats pass on, and both count one request's calls together", () => {
    const arrived = { traceparent, tracestate: 'a=1', baggage: 'k=v', b3, sw8, tlogTraceId: HEX };
    outer.extract({ ...arrived, tlogSpanId: '0.4' }, () => {
      expect(sent(inner)).toEqual({ ...arrived, traceId: HEX, tlogSpanId: '0.4.1' });
      expect([sent(outer).tlogSpanId, inner.inject({}).tlogSpanId]).toEqual(['0.4.2', '0.4.3']);
      expect(inner.logFields()).toEqual({ traceId: HEX, spanId: '00f067aa0ba902b7' });
    });
  });

  test("a call inherits the options of the other's edge", () => {
    const codes = [];
    const onWarning = ({ code }) => codes.push(code);
    outer.withTrace(
      { traceId: HEX, send: ['w3c', 'b3', 'tlog'], sampled: false, onWarning },
      () => {
        expect(sent(inner)).toMatchObject({
          traceparent: expect.stringMatching(`^00-${HEX}-[0-9a-f]{16}-00$`),
          'X-B3-Sampled': '0',
          tlogSpanId: '0.1',
        });
        inner.MDC.put('object', {});
      },
    );
    expect(codes).toEqual(['DUBBO_TRACE_INVALID_FIELD']);
  });

  test('they share all four parts of RpcContext', () => {
    const served = outer.providerFilter()({ service: 'a.B', attachments: { city: 'xian' } });
    served.run(() => {
      expect(inner.RpcContext.getServiceContext().service).toBe('a.B');
      expect(inner.RpcContext.getServerAttachment().getAttachment('city')).toBe('xian');
      inner.RpcContext.getServerContext().setAttachment('result', 'ok');

      outer.RpcContext.getClientAttachment().setAttachment('sign', 'once');
      const call = inner.consumerFilter()({});
      call.end({ attachments: { from: 'callee' } });
      expect(call.attachments.sign).toBe('once');
      expect(outer.RpcContext.getServerContext().getAttachment('from')).toBe('callee');
      expect(sent(outer).sign).toBeUndefined();
    });
    expect(served.end()).toEqual({ result: 'ok' });
  });

  test('an attachment that one sets anew is not lost to what the other has spent', () => {
    outer.withTrace(() => {
      outer.RpcContext.getClientAttachment().setAttachment('sign', 'first');
      outer.fork(() => outer.consumerFilter()({}).end());
      inner.RpcContext.getClientAttachment().setAttachment('sign', 'second');
      expect(sent(outer).sign).toBe('second');
    });
  });

  test('calls of both that overlap are noticed', () => {
    const codes = [];
    outer.withTrace({ onWarning: ({ code }) => codes.push(code) }, () => {
      const calls = [outer, inner].map((copy) => copy.consumerFilter()({}));
      for (const call of calls) call.end({ attachments: { from: 'either' } });
      expect(outer.RpcContext.getServerContext().getAttachments()).toEqual({});
    });
    expect(codes).toEqual(['DUBBO_TRACE_CALLS_OVERLAPPED']);
  });

  test('two edges on one request make one trace', async () => {
    const server = createServer((req, res) =>
      outer.traceMiddleware()(req, res, () => {
        const first = outer.getTraceId();
        inner.traceMiddleware()(req, res, () => res.end(`${first} ${inner.getTraceId()}`));
      }),
    );
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    const response = await fetch(`http://127.0.0.1:${server.address().port}`);
    const [id, body] = [response.headers.get('x-trace-id'), await response.text()];
    server.close();
    expect(body).toBe(`${id} ${id}`);
  });

  test('a task that one stored opens whole in the other', () => {
    const stored = outer.extract(
      { traceId: 'a', traceparent, tenant: '北京' },
      () => {
        outer.MDC.put('attempt', 2);
        return JSON.stringify(outer.packTask({ file: 'a.png' }));
      },
      { forward: ['tenant'] },
    );
    const open = inner.traceTask((payload) => [payload, inner.logFields(), sent(inner)]);
    expect(open(JSON.parse(stored))).toEqual([
      { file: 'a.png' },
      { traceId: 'a', attempt: 2 },
      { traceId: 'a', traceparent, tenant: '北京' },
    ]);
  });
});

test('a task that 787fbff stored under what is now a placeholder opens whole', () => {
  const released = load(folderOf('787fbff'));
  const stored = released.withTrace({ traceId: '0000' }, () => {
    released.MDC.put('attempt', 2);
    return released.packTask(null);
  });
  expect(today.traceTask(today.logFields)(stored)).toEqual({ traceId: '0000', attempt: 2 });
});

describe.each([
  ["today's edge and a call of 45f8903", today, load(folderOf('45f8903'))],
  ["45f8903's edge and today's call", load(folderOf('45f8903')), today],
])('%s', (_, outer, inner) => {
  test('share onCall, the places and the deadline', () => {
    const places = [];
    const onCall = ({ traceCall: { kind, place } }) => places.push(`${kind} ${place}`);
    const served = outer.providerFilter({ onCall, deadline: true })({
      attachments: { traceId: 'a', _TO: '3600000' },
    });
    served.run(() => {
      for (const copy of [inner, outer]) copy.consumerFilter()({}).end();
      expect(inner.RpcContext.getRemainingMs()).toBeGreaterThan(0);
    });
    served.end();
    expect(places).toEqual(['consumer 0.1', 'consumer 0.2', 'provider 0']);
  });
});
