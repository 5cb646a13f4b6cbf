import type { Socket } from 'node:net';
import type { ServedCall } from '@dubbo-trace/core/internal';
import { RequestIds } from './request-ids';

const UNWRITTEN = { message: 'the response could not be encoded, so none was sent' };

/** One connection of apache-dubbo-service, which tells nobody what became of a response. */
export class WatchedSocket {
  readonly remoteAddress: string;
  readonly ids: RequestIds;
  /** For each response that the host is about to write, what ends its call. */
  private readonly due = new Map<number, () => void>();

  constructor(private readonly socket: Socket) {
    this.remoteAddress = `${socket.remoteAddress}:${socket.remotePort}`;
    this.ids = new RequestIds(socket, (requestId) => this.due.get(requestId)?.());
  }

  /** Call this as the host gets its context back. It encodes and writes before the next tick. */
  endWithResponse(served: ServedCall, requestId: number, error: unknown): void {
    if (!this.socket.writable) return served.abandon(error ?? undefined);
    this.due.set(requestId, () => served.end({ error }));
    process.nextTick(() => {
      this.due.delete(requestId);
      served.end({ error: error ?? UNWRITTEN });
    });
  }
}
