import { Agent, type IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { defineParam, getTraceId, MDC, withTrace } from '@dubbo-trace/core';
import type { Logger } from 'pino';
import { closeAfterTest } from '../close-after-test';
import type { Listening } from '../listen';
import { answerOf, httpGet, openRequest } from '../raw-http';
import { GENERATED_ID, recordLog, recordWarnings, type LineRecorder } from '../recorders';

export interface EdgeSetup {
  readonly options: object;
  /** For the framework's request logging, and for the lines "uploaded" and "error handler". */
  readonly log: Logger;
  /** Handles /run/:action by any method. Its result is the response; it may reject. */
  run(action: string, body: Readable): Promise<string>;
}

/** An app that also parses a multipart POST /upload, and answers anything else with 404. */
export interface EdgeHost {
  readonly name: string;
  /** The message that its logger writes when the client leaves. */
  readonly abortLine: string;
  /** A `Request` does not tell who sent it. */
  readonly hidesPeer?: boolean;
  start(setup: EdgeSetup): Promise<Listening>;
}

const tenant = defineParam('tenant');
const HEADER = 'x-trace-id';
const HEX = 'ab'.repeat(16);
const GATEWAY_IDS = [
  ['kong-request-id', `${HEX}#12`, `${HEX}#12`],
  [
    'x-amzn-trace-id',
    'Self=1-1-2;Root=1-6790aa01-00ff00ff00ff00ff00ff00ff',
    '1-6790aa01-00ff00ff00ff00ff00ff00ff',
  ],
  ['x-cloud-trace-context', `${HEX}/42;o=1`, HEX],
  ['request-id', `|${HEX}.7.`, HEX],
] as const;

const headerOf = ({ headers }: IncomingMessage | Request, name: string): unknown =>
  typeof headers.get === 'function' ? headers.get(name) : Object(headers)[name];

async function act(log: Logger, action: string, req: Readable): Promise<string> {
  const inherited = MDC.get('action') ?? 'nothing';
  MDC.put('action', action);
  log.info('handler');
  if (action === 'fail') throw new Error('sold out');
  if (action === 'hang') await new Promise(() => undefined);
  if (action === 'body') {
    await new Promise<void>((resolve) => {
      req.on('data', () => log.info('data')).on('end', () => resolve(log.info('end')));
    });
  }
  return action === 'state' ? `${inherited} ${tenant.get()}` : String(getTraceId());
}

export function describeEdge(host: EdgeHost): void {
  async function start(options = {}): Promise<{ port: number; recorder: LineRecorder }> {
    const { log, recorder } = recordLog();
    const setup: EdgeSetup = { options, log, run: (action, req) => act(log, action, req) };
    // Every test thereby checks that the trace in which a server starts reaches no request.
    const server = await withTrace({ traceId: 'start-up' }, () => {
      MDC.put('action', 'start-up');
      return host.start(setup);
    });
    recorder.lines.length = 0;
    return { port: closeAfterTest(server).port, recorder };
  }
  // Compare these strictly: toEqual takes ['abc', undefined] for ['abc'].
  const idsOf = ({ lines }: LineRecorder): unknown[] => [...new Set(lines.map((l) => l.traceId))];

  describe(host.name, () => {
    test('the handler, the echo and the completion line have the incoming id', async () => {
      const { port, recorder } = await start();
      const answer = await httpGet(port, '/run/id', { [HEADER]: 'abc' });
      expect(answer).toMatchObject({ body: 'abc', headers: { [HEADER]: 'abc' } });
      await recorder.line('request completed');
      expect(idsOf(recorder)).toStrictEqual(['abc']);
    });

    test('the header outranks the key, which outranks x-request-id', async () => {
      const { port } = await start({ header: 'X-Jnl', key: 'AccessJnl' });
      const headers = { 'x-request-id': 'c', accessjnl: 'b', 'x-jnl': 'a' };
      for (const [n, id] of ['c', 'b', 'a'].entries()) {
        const sent = Object.fromEntries(Object.entries(headers).slice(0, n + 1));
        expect(await httpGet(port, '/run/id', sent)).toMatchObject({
          body: id,
          headers: { 'x-jnl': id },
        });
      }
    });

    test('each key of a list is read, in its order', async () => {
      const { port } = await start({ key: ['AccessJnl', 'trace_id'] });
      expect((await httpGet(port, '/run/id', { trace_id: 'b' })).body).toBe('b');
      expect((await httpGet(port, '/run/id', { trace_id: 'b', accessjnl: 'a' })).body).toBe('a');
    });

    test("a gateway's header gives the trace's part of its value", async () => {
      for (const [header, value, id] of GATEWAY_IDS) {
        const { port } = await start({ header });
        expect((await httpGet(port, '/run/id', { [header]: value })).body).toBe(id);
      }
    });

    test('a header that is repeated with one value is that value, and a placeholder is none', async () => {
      const { port } = await start({ onWarning: () => undefined });
      expect((await httpGet(port, '/run/id', { [HEADER]: ['abc', 'abc'] })).body).toBe('abc');
      for (const id of ['-', '0'.repeat(32)]) {
        const { body } = await httpGet(port, '/run/id', { [HEADER]: id });
        expect([body, body === id]).toEqual([expect.stringMatching(GENERATED_ID), false]);
      }
    });

    test('an id under a name that is not read gets a warning that names it', async () => {
      const { warnings, onWarning } = recordWarnings();
      const { port } = await start({ onWarning });
      expect((await httpGet(port, '/run/id', { trace_id: 'abc' })).body).toMatch(GENERATED_ID);
      expect(warnings).toMatchObject([{ message: expect.stringMatching(/trace_id.*header/s) }]);
    });

    test('each request gives one record in its trace: answered, failed or left', async () => {
      const { log, recorder: records } = recordLog();
      const { port, recorder } = await start({ onCall: (call: object) => log.info(call) });
      const left = openRequest(port, 'GET /run/hang', { [HEADER]: 'c' }).end();
      await recorder.line('handler');
      left.on('error', () => undefined).destroy();
      await records.line(({ traceId }) => traceId === 'c');
      const place = { tlogTraceId: 'a', tlogSpanId: '0.2' };
      await httpGet(port, '/run/id?password=1', { [HEADER]: 'a', ...place });
      await httpGet(port, '/missing', { [HEADER]: 'd' });
      await httpGet(port, '/run/fail', { [HEADER]: 'b' });
      await records.line(({ traceId }) => traceId === 'b');

      const peer = host.hidesPeer ? undefined : expect.stringMatching(/^127\.0\.0\.1:\d+$/);
      const times = { start: expect.any(String), durationMs: expect.any(Number) };
      const common = { version: 1, kind: 'http-server', peer, ...times, place: '0' };
      expect(records.lines.map(({ traceId }) => traceId)).toStrictEqual(['c', 'a', 'd', 'b']);
      expect(records.lines.map(({ traceCall }) => traceCall)).toEqual([
        { ...common, traceId: 'c', name: 'GET /run/hang', error: expect.stringMatching('closed') },
        { ...common, traceId: 'a', name: 'GET /run/id', status: 200, place: '0.2' },
        { ...common, traceId: 'd', name: 'GET /missing', status: 404 },
        { ...common, traceId: 'b', name: 'GET /run/fail', status: 500, error: 'HTTP 500' },
      ]);
    });

    test('body events have the id when the body comes in a later packet', async () => {
      const { port, recorder } = await start();
      const headers = { [HEADER]: 'abc', 'content-type': 'application/octet-stream' };
      const req = openRequest(port, 'POST /run/body', headers);
      req.flushHeaders();
      await recorder.line('handler');
      req.write('first');
      await recorder.line('data');
      expect((await answerOf(req.end('second'))).body).toBe('abc');
      await recorder.line('end');
      expect(idsOf(recorder)).toStrictEqual(['abc']);
    });

    test('the id is there after a multipart upload', async () => {
      const { port, recorder } = await start();
      const headers = { [HEADER]: 'abc', 'content-type': 'multipart/form-data; boundary=b' };
      const part = 'content-disposition: form-data; name="file"; filename="a.txt"';
      // Larger than one read from a socket.
      const body = `--b\r\n${part}\r\n\r\n${'x'.repeat(300_000)}\r\n--b--\r\n`;
      await answerOf(openRequest(port, 'POST /upload', headers).end(body));
      expect(await recorder.line('uploaded')).toMatchObject({ traceId: 'abc', bytes: 300_000 });
    });

    test('error handlers log the id, and errors and 404s echo it', async () => {
      const { port, recorder } = await start();
      const failed = await httpGet(port, '/run/fail', { [HEADER]: 'abc' });
      expect(failed).toMatchObject({ status: 500, headers: { [HEADER]: 'abc' } });
      expect(await recorder.line('error handler')).toMatchObject({ traceId: 'abc' });
      const missing = await httpGet(port, '/missing', { [HEADER]: 'def' });
      expect(missing).toMatchObject({ status: 404, headers: { [HEADER]: 'def' } });
    });

    test('the abort line has the id', async () => {
      const { port, recorder } = await start();
      const req = openRequest(port, 'GET /run/hang', { [HEADER]: 'abc' }).end();
      await recorder.line('handler');
      req.on('error', () => undefined).destroy();
      await recorder.line(host.abortLine);
      expect(idsOf(recorder)).toStrictEqual(['abc']);
    });

    test('requests that share a socket share nothing else', async () => {
      const { port, recorder } = await start({ forward: [tenant] });
      const agent = new Agent({ keepAlive: true, maxSockets: 1 });
      closeAfterTest({ close: () => agent.destroy() });
      const first = await httpGet(port, '/run/state', { [HEADER]: 'abc', tenant: 'acme' }, agent);
      await recorder.line('request completed');
      recorder.lines.length = 0;
      const second = await httpGet(port, '/run/state', {}, agent);
      await recorder.line('request completed');
      expect(first.body).toBe('nothing acme');
      expect(second).toMatchObject({ body: 'nothing undefined', reusedSocket: true });
      expect(second.headers[HEADER]).toMatch(GENERATED_ID);
      expect(idsOf(recorder)).toStrictEqual([second.headers[HEADER]]);
    });

    test('an invalid, oversized or repeated header gets a new id, and is repeated nowhere', async () => {
      const { codes, onWarning } = recordWarnings();
      const { port, recorder } = await start({ onWarning });
      for (const id of ['evil "quoted"', 'evil'.repeat(1000), ['evil-1', 'evil-2']]) {
        const answer = await httpGet(port, '/run/id', { [HEADER]: id });
        expect(answer.body).toMatch(GENERATED_ID);
        expect(answer).toMatchObject({ status: 200, headers: { [HEADER]: answer.body } });
      }
      expect(JSON.stringify(recorder.lines)).not.toContain('evil');
      expect(codes).toEqual(Array(3).fill('DUBBO_TRACE_INVALID_ID'));
    });

    test('an untrusted request contributes nothing, and echo can be off', async () => {
      const trust = (req: IncomingMessage | Request): boolean =>
        headerOf(req, 'x-internal') === 'yes';
      const { port } = await start({ trust, echo: false, forward: [tenant] });
      const headers = { [HEADER]: 'abc', tlogTraceId: '7', tenant: 'acme' };
      const untrusted = await httpGet(port, '/run/id', headers);
      expect(untrusted.body).toMatch(GENERATED_ID);
      expect(untrusted.headers).not.toHaveProperty(HEADER);
      expect((await httpGet(port, '/run/state', headers)).body).toBe('nothing undefined');
      expect((await httpGet(port, '/run/id', { ...headers, 'x-internal': 'yes' })).body).toBe(
        'abc',
      );
    });
  });
}
