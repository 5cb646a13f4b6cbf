import { once } from 'node:events';
import http2 from 'node:http2';
import { connect } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import {
  closeAfterTest,
  javaString,
  LOOPBACK,
  recordWarnings,
  SERVICE,
  VERSION,
} from '@dubbo-trace/testing';
import { bolt, SOFA_2 } from '@dubbo-trace/testing/hosts/sofa-modes';
import { traceProvider } from '../..';

/** A traced server, a traced consumer of it, and the server's first record. */
async function link(mode, handler, { prepare, ...options } = {}) {
  let onCall;
  const record = new Promise((resolve) => (onCall = ({ traceCall }) => resolve(traceCall)));
  const provider = closeAfterTest(
    await mode.start({ handler, prepare, installs: [{ ...options, onCall }] }),
  );
  const client = closeAfterTest(mode.createClient([{}]));
  const consumer = client.createConsumer(mode.target(provider.port));
  await consumer.ready();
  const echo = (callOptions) => consumer.invoke('echo', mode.args('x'), callOptions);
  return { provider, echo, record };
}

describe.each(Object.values(SOFA_2))('$name', (mode) => {
  test('an error that sofa reports after the request has its id, and ends it', async () => {
    let reported;
    const id = new Promise((resolve) => (reported = resolve));
    function prepare(server) {
      server.createContext = () => {
        throw new Error('no context');
      };
      server.on('error', () => reported(getTraceId()));
    }
    const { provider, echo, record } = await link(mode, async () => 'unreached', { prepare });
    const failed = expect(withTrace({ traceId: 'abc' }, echo)).rejects.toThrow();
    expect(await id).toBe('abc');
    expect((await record).error).toContain('no context');
    await provider.close();
    await failed;
  });
});

test.each([SOFA_2.dubbo, SOFA_2.bolt])(
  '$name: a result that cannot be encoded is recorded as the error that its caller gets',
  async (mode) => {
    const { echo, record } = await link(mode, async () => ({
      get broken() {
        throw new Error('cannot be read');
      },
    }));
    await expect(echo()).rejects.toThrow('cannot be read');
    expect((await record).error).toContain('cannot be read');
  },
);

test('on bolt, a call that sofa leaves unanswered for its timeout ends as a failure', async () => {
  const { echo, record } = await link(SOFA_2.bolt, async () => {
    // sofa compares the clock with the caller's timeout.
    for (const start = Date.now(); Date.now() <= start + 1;) await nextTurn();
    return 'too late';
  });
  await expect(echo({ responseTimeout: 1 })).rejects.toThrow('no response');
  expect((await record).error).toContain('result code 03');
});

test('on bolt with protobuf, response attachments are dropped with a warning', async () => {
  const { codes, onWarning } = recordWarnings();
  const handler = async () => (RpcContext.getServerContext().setAttachment('a', 'b'), 'ok');
  const { echo } = await link(SOFA_2.protobuf, handler, { onWarning });
  expect((await echo()).value).toBe('ok');
  expect(codes).toEqual(['DUBBO_TRACE_VALUE_DROPPED']);
});

test('on bolt, a request without props is served in a new trace', async () => {
  const { provider } = await link(SOFA_2.bolt, async () => `in ${getTraceId()}`);
  const options = { sentReqs: new Map() };
  const [encoder, decoder] = [bolt.encoder(options), bolt.decoder(options)];
  const socket = connect(provider.port, LOOPBACK);
  closeAfterTest({ close: () => socket.destroy() });
  encoder.pipe(socket).pipe(decoder);
  const serverSignature = `${SERVICE}:${VERSION}`;
  const args = [javaString('x')];
  encoder.writeRequest(1, { serverSignature, methodName: 'echo', args, timeout: 50_000 });
  const [{ data }] = await once(decoder, 'response');
  expect(data.appResponse).toMatch(/^in [0-9a-f]{32}$/);
});

test("on bolt, a response class's own response props win over ours", async () => {
  function prepare(server) {
    server.responseClass = class extends server.responseClass {
      send(result) {
        return super.send({ ...result, responseProps: { by: 'host' } });
      }
    };
  }
  const response = RpcContext.getServerContext();
  const handler = async () => (response.setAttachment('by', 'us').setAttachment('a', 'b'), 'ok');
  const { echo } = await link(SOFA_2.bolt, handler, { prepare });
  const received = await withTrace(() => echo().then(response.getAttachments));
  expect(received).toEqual({ by: 'host', a: 'b' });
});

test('on gRPC, a stream that is reset during its response is logged under its id, and ends', async () => {
  const logged = [];
  const prepare = ({ options }) =>
    (options.logger = { ...options.logger, warn: () => logged.push(getTraceId()) });
  const { provider, record } = await link(SOFA_2.grpc, async () => 'x'.repeat(400_000), {
    prepare,
  });
  const session = http2.connect(`http://${LOOPBACK}:${provider.port}`);
  closeAfterTest({ close: () => session.destroy() });
  const stream = session.request({
    ':method': 'POST',
    ':path': `/${SERVICE}/echo`,
    'grpc-version': VERSION,
    traceid: 'abc',
  });
  await once(stream.end(Buffer.alloc(5)), 'response');
  stream.on('error', () => undefined).close(http2.constants.NGHTTP2_INTERNAL_ERROR);
  expect(await record).toMatchObject({
    traceId: 'abc',
    error: expect.stringContaining('cancelled'),
  });
  expect(logged).toEqual(['abc']);
});

test('on gRPC, a method that the proto lacks has a record, though sofa throws', async () => {
  let server;
  const prepare = (made) => (server = made);
  const { provider, record } = await link(SOFA_2.grpc, async () => 'unreached', { prepare });
  const { _handleStream } = server;
  server._handleStream = (...args) => expect(() => _handleStream(...args)).toThrow('no such');
  const session = http2.connect(`http://${LOOPBACK}:${provider.port}`);
  closeAfterTest({ close: () => session.destroy() });
  session.request({ ':path': `/${SERVICE}/missing`, traceid: 'abc' }).on('error', () => undefined);
  expect(await record).toMatchObject({
    traceId: 'abc',
    name: `${SERVICE}/missing`,
    error: expect.stringContaining('no such'),
  });
});

test.each([
  [SOFA_2.protobuf, ['DUBBO_TRACE_HOST_LIMIT']],
  [SOFA_2.bolt, []],
  [SOFA_2.grpc, []],
])('set-up warns only of a mode that has no response attachments: %#', async (mode, expected) => {
  const { codes, onWarning } = recordWarnings();
  const prepare = (server) => traceProvider(server, { onWarning });
  closeAfterTest(await mode.start({ handler: async (input) => input, installs: [], prepare }));
  expect(codes).toEqual(expected);
});
