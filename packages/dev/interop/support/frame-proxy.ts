import { connect, createServer, type Socket } from 'node:net';
import { listen, LOOPBACK, type Listening } from '@dubbo-trace/testing';

const HEADER_LENGTH = 16;
const LENGTH_OFFSET = 12;

export type Rewrite = (frame: Buffer) => Uint8Array;

function relay(from: Socket, to: Socket, rewrite: Rewrite): void {
  let pending = Buffer.alloc(0);
  from.on('data', (chunk: Buffer) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= HEADER_LENGTH) {
      const length = HEADER_LENGTH + pending.readUInt32BE(LENGTH_OFFSET);
      if (pending.length < length) return;
      to.write(rewrite(pending.subarray(0, length)));
      pending = pending.subarray(length);
    }
  });
  from.on('error', () => from.destroy()).on('close', () => to.destroy());
}

/** Stands before a Dubbo2 provider, and passes each whole frame through a function. */
export function startFrameProxy(
  providerPort: number,
  { request, response }: { request: Rewrite; response: Rewrite },
): Promise<Listening> {
  return listen(
    createServer((consumer) => {
      const provider = connect(providerPort, LOOPBACK);
      relay(consumer, provider, request);
      relay(provider, consumer, response);
    }),
  );
}
