import { once } from 'node:events';
import { connect } from 'node:net';
import {
  closeAfterTest,
  DUBBO2_PROVIDERS,
  gate,
  GROUP,
  javaString,
  LOOPBACK,
  recordCalls,
  SERVICE,
  VERSION,
} from '@dubbo-trace/testing';
import { requestFrame } from '@dubbo-trace/testing/dubbo-frames';
import { bolt, SOFA_2 } from '@dubbo-trace/testing/hosts/sofa-modes';
import { TWO_WAY } from '@dubbo-trace/wire/internal';

const invocation = (traceId) => ({
  serverSignature: `${SERVICE}:${VERSION}`,
  group: GROUP,
  methodName: 'echo',
  args: [javaString('x')],
  requestProps: { traceId },
});

function dubboFrame(id, isOneWay) {
  const frame = requestFrame(BigInt(id), invocation(`id-${id}`));
  if (isOneWay) frame[2] &= ~TWO_WAY;
  return frame;
}

const boltFrame = (protocolType, timeout) => async (id, oneway) => {
  const encoder = bolt.encoder({ sentReqs: new Map() });
  encoder.protocolType = protocolType;
  encoder.writeRequest(id, { ...invocation(`id-${id}`), oneway, timeout: oneway ? timeout : 0 });
  return (await once(encoder, 'data'))[0];
};

describe.each([
  ...DUBBO2_PROVIDERS.map((host) => [host.name, host, dubboFrame]),
  ['bolt 1', SOFA_2.bolt, boltFrame('bolt', 0)],
  ['bolt 2', SOFA_2.bolt, boltFrame('bolt2', 0)],
  ['bolt with a timeout of -1', SOFA_2.bolt, boltFrame('bolt', -1)],
])('a one-way call to %s', (_, host, frameOf) => {
  async function open(handler) {
    const recorder = recordCalls();
    const installs = [{ onCall: recorder.onCall }];
    const socket = connect(closeAfterTest(await host.start({ handler, installs })).port, LOOPBACK);
    closeAfterTest({ close: () => socket.destroy() });
    return { ...recorder, socket: socket.resume() };
  }

  describe.each(['stays', 'has left'])('whose caller %s', (caller) => {
    test.each([
      ['returns a value', () => 'ok', undefined],
      ['returns nothing', () => undefined, undefined],
      [
        'throws',
        () => Promise.reject(new Error('sold out')),
        expect.stringMatching(/sold|handler/),
      ],
    ])("has its handler's outcome when that %s", async (_, answer, error) => {
      const released = gate();
      const { socket, first, calls } = await open(() => released.opened.then(answer));
      socket.write(await frameOf(1, true));
      if (caller === 'has left') await once(socket.end(), 'close');
      released.open();
      await first('provider');
      expect(calls.map((call) => [call.traceId, call.error])).toEqual([['id-1', error]]);
    });
  });

  test('is told from the two-way calls in the same chunk', async () => {
    const left = gate();
    const { socket, calls } = await open(() => left.opened.then(() => 'ok'));
    const frames = await Promise.all([1, 2, 3].map((id) => frameOf(id, id === 2)));
    await once(socket.end(Buffer.concat(frames)), 'close');
    left.open();
    while (calls.length < 3) await new Promise(setImmediate);
    expect(calls.filter(({ error }) => !error)).toMatchObject([{ traceId: 'id-2' }]);
  });
});
