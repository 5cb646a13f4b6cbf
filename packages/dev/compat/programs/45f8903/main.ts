// What 45f8903 added to the API.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import {
  extract,
  getTraceId,
  guardSockets,
  logFields,
  RpcContext,
  withTrace,
  type CallRecord,
  type TraceOptions,
} from 'dubbo-trace';
import { consumerFilter } from 'dubbo-trace/consumer';
import { enable, path, type EggTraceOptions } from 'dubbo-trace/egg';
import { traceFetch, traceHandler } from 'dubbo-trace/http';
import { providerFilter } from 'dubbo-trace/provider';
import { traceWinston, type TraceWinstonOptions } from 'dubbo-trace/winston';
import { packTask, traceTask } from 'dubbo-trace/worker';
import winston from 'winston';

const HEX = '4bf92f3577b34da6a3ce929d0e0e4736';

async function useRecords(): Promise<void> {
  const records: CallRecord[] = [];
  const options: TraceOptions = {
    key: ['traceId', 'trace_id'],
    onCall: (call) => records.push(call),
  };
  const stock = traceHandler(async () => new Response(getTraceId(), { status: 503 }), options);
  const send = traceFetch((url: string, init?: RequestInit) => stock(new Request(url, init)));
  const served = providerFilter(options)({
    service: 'a.Orders',
    method: 'place',
    remoteAddress: '127.0.0.1:1',
    attachments: { trace_id: 'a' },
  });
  await served.run(async () => {
    assert.deepEqual(logFields(), { traceId: 'a', spanId: '0' });
    const call = consumerFilter()({ service: 'a.Users', method: 'get' });
    assert.deepEqual(call.attachments, { traceId: 'a', tlogTraceId: 'a', tlogSpanId: '0.1' });
    call.end({ error: new TypeError('no user') });
    const response = await send('http://stock.test/stock?item=1');
    assert.deepEqual([response.headers.get('x-trace-id'), await response.text()], ['a', 'a']);
    traceTask(function label() {}, options)(packTask(null));
  });
  served.end();

  const failed = { name: 'GET /stock', status: 503, error: 'HTTP 503', place: '0.2' };
  assert.deepEqual(
    records.map((record) => {
      assert.equal(String(record), JSON.stringify(record));
      const { version, traceId, start, durationMs, ...rest } = record.traceCall;
      assert.deepEqual([version, traceId, new Date(start).toISOString()], [1, 'a', start]);
      assert.ok(durationMs >= 0);
      return rest;
    }),
    [
      { kind: 'consumer', name: 'a.Users/get', error: 'TypeError: no user', place: '0.1' },
      { kind: 'http-server', ...failed },
      { kind: 'http-client', peer: 'stock.test:80', ...failed },
      { kind: 'task', name: 'label', place: '0.3' },
      { kind: 'provider', name: 'a.Orders/place', peer: '127.0.0.1:1', place: '0' },
    ],
  );

  const traceparent = `00-${HEX}-00f067aa0ba902b7-01`;
  const carrier = { traceparent, tlogTraceId: HEX, tlogSpanId: '0.2' };
  assert.equal(extract(carrier, logFields, options).tracePlace, '0.2');
}

function useDeadlines(): void {
  const serve = providerFilter({ deadline: true });
  serve({ attachments: { _TO: '3600000' } }).run(() => {
    assert.ok((RpcContext.getRemainingMs() ?? 0) > 0);
    assert.equal(typeof consumerFilter()({}).attachments._TO, 'number');
  });
  serve({ attachments: { _TO: '0' } }).run(() =>
    assert.equal(consumerFilter()({}).refusal?.code, 'DUBBO_TRACE_DEADLINE_EXCEEDED'),
  );
}

async function useWinston(): Promise<void> {
  const options: TraceWinstonOptions = { rename: { traceId: 'trace_id' } };
  const line = await new Promise((resolve) => {
    const stream = new Writable({ write: (chunk) => resolve(JSON.parse(String(chunk))) });
    const transports = [new winston.transports.Stream({ stream })];
    const log = traceWinston(winston.createLogger({ transports }), options);
    withTrace({ traceId: 'a' }, () => log.info('served'));
  });
  assert.deepEqual(line, { level: 'info', message: 'served', trace_id: 'a' });
}

async function useGuard(): Promise<void> {
  const codes: string[] = [];
  guardSockets({ onWarning: ({ code }) => codes.push(code) });
  const server = createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const socket = withTrace({ traceId: 'opener' }, () => connect(port, '127.0.0.1'));
  withTrace(() => socket.write('?'));
  const heard = await new Promise((resolve) => socket.once('data', () => resolve(getTraceId())));
  assert.deepEqual([heard, codes], [undefined, ['DUBBO_TRACE_SHARED_SOCKET']]);
}

function useEgg(): void {
  const config: EggTraceOptions<{ logger: Console }> = {
    curlHosts: ['*.internal'],
    onCall: (record, app) => app.logger.info(record),
  };
  const { eggPlugin } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
  assert.deepEqual([enable, eggPlugin.name, config.curlHosts?.length], [true, 'dubboTrace', 1]);
}

useDeadlines();
useEgg();
void useRecords()
  .then(useWinston)
  .then(useGuard)
  .then(() => {
    console.log('all held');
    process.exit(0);
  });
