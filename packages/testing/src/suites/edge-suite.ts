import { Agent, type IncomingMessage } from 'node:http';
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
  run(action: string, req: IncomingMessage): Promise<string>;
}

/** An app that also parses a multipart POST /upload, and answers anything else with 404. */
export interface EdgeHost {
  readonly name: string;
  /** The message that its logger writes when the client leaves. */
  readonly abortLine: string;
  start(setup: EdgeSetup): Promise<Listening>;
}

const tenant = defineParam('tenant');
const HEADER = 'x-trace-id';

async function act(log: Logger, action: string, req: IncomingMessage): Promise<string> {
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
  const idsOf = ({ lines }: LineRecorder): unknown[] => [...new Set(lines.map((l) => l.traceId))];

  describe(host.name, () => {
    test('the handler, the echo and the completion line have the incoming id', async () => {
      const { port, recorder } = await start();
      const answer = await httpGet(port, '/run/id', { [HEADER]: 'abc' });
      expect(answer).toMatchObject({ body: 'abc', headers: { [HEADER]: 'abc' } });
      await recorder.line('request completed');
      expect(idsOf(recorder)).toEqual(['abc']);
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
      expect(idsOf(recorder)).toEqual(['abc']);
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
      expect(idsOf(recorder)).toEqual(['abc']);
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
      expect(idsOf(recorder)).toEqual([second.headers[HEADER]]);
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
      const trust = (req: IncomingMessage): boolean => req.headers['x-internal'] === 'yes';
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
