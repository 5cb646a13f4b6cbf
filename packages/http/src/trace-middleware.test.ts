import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { getTraceId } from '@dubbo-trace/core';
import {
  closeAfterTest,
  gate,
  GENERATED_ID,
  httpGet,
  listen,
  LOOPBACK,
  recordWarnings,
} from '@dubbo-trace/testing';
import { traceMiddleware } from '.';

async function serve(options, handle = (_req, res) => res.end(getTraceId())) {
  const trace = traceMiddleware(options);
  const server = createServer((req, res) => trace(req, res, () => handle(req, res)));
  return closeAfterTest(await listen(server)).port;
}

test.each([
  [{ header: 'two words' }, '"header" must be the name of a custom header'],
  [{ header: 'content-length' }, '"header" must be the name of a custom header'],
  [{ echo: 'yes' }, '"echo" must be true or false'],
  [{ trust: '10.0.0.0/8' }, 'a function of the request'],
])('%j is refused at set-up', (options, message) => {
  expect(() => traceMiddleware(options)).toThrow(message);
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['is async', async () => true],
])('a trust function that %s trusts nobody, with a warning', async (_, trust) => {
  const { codes, onWarning } = recordWarnings();
  const { body } = await httpGet(await serve({ trust, onWarning }), '/', { 'x-trace-id': 'abc' });
  expect(body).toMatch(GENERATED_ID);
  expect(codes).toEqual(['DUBBO_TRACE_CALLBACK_FAILED']);
});

test("a second edge says once that its options are lost, and the first one's act", async () => {
  const { warnings, onWarning } = recordWarnings();
  const inner = traceMiddleware({ trust: false, onWarning });
  const port = await serve({ onWarning }, (req, res) =>
    inner(req, res, () => res.end(getTraceId())),
  );
  for (const id of ['a', 'b'])
    expect((await httpGet(port, '/', { 'x-trace-id': id })).body).toBe(id);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('"trust" had no effect') }]);
});

test('pipelined requests finish under their own ids, and listeners can still be removed', async () => {
  const finished = [];
  const secondEnded = gate();
  const port = await serve({}, async (req, res) => {
    const removed = () => finished.push('a removed listener');
    res.on('finish', removed).off('finish', removed);
    res.on('finish', () => finished.push(`${req.url} ${getTraceId()}`));
    if (req.url === '/a') await secondEnded.opened;
    res.end();
    secondEnded.open();
  });
  const request = (id, more) =>
    `GET /${id} HTTP/1.1\r\nhost: x\r\nx-trace-id: ${id}\r\n${more}\r\n`;
  const socket = connect(port, LOOPBACK).resume();
  socket.write(request('a', '') + request('b', 'connection: close\r\n'));
  await once(socket, 'close');
  expect(finished).toEqual(['/a a', '/b b']);
});
