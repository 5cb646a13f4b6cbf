import { heartbeatEncode, requestEncode } from 'dubbo-remoting/lib/protocol';

function withId(id: bigint, encoded: Buffer): Buffer {
  const frame = Buffer.from(encoded);
  frame.writeBigInt64BE(id, 4);
  return frame;
}

/** A Dubbo2 request with an id of any width, as only Java would send it. */
export const requestFrame = (id: bigint, invocation: object): Buffer =>
  withId(id, requestEncode(0, invocation, {}));

export const heartbeatFrame = (id: bigint): Buffer => withId(id, heartbeatEncode(0, {}, {}));
