// The direct clients of dubbo-js have one connection and no middleware.
import type { Config } from '@dubbo-trace/core/internal';
import { beginCall, endCall, type DubboJsContext } from './context';

export interface DirectClient {
  /** Every proxy calls this synchronously, so those made before set-up are traced too. */
  addQueue(ctx: DubboJsContext): void;
}

interface Response {
  readonly requestId: number;
  readonly attachments?: Record<string, unknown>;
}

/** What a client has given its connection. */
export interface Subscriber {
  onData(response: Response): void;
}

export function traceDirectCalls(client: DirectClient, config: Config, peer: string): void {
  const { addQueue } = client;
  client.addQueue = (ctx) => {
    const call = beginCall(ctx, config, peer);
    const { resolve, reject } = ctx;
    ctx.resolve = (result) => {
      endCall(call, ctx, undefined);
      resolve(result);
    };
    ctx.reject = (error) => {
      endCall(call, ctx, error);
      reject(error);
    };
    if (call.refusal) {
      ctx.cleanTimeout();
      return ctx.reject(call.refusal);
    }
    try {
      addQueue.call(client, ctx);
    } catch (error) {
      // An argument could not be encoded. The host fails the call without its context.
      endCall(call, ctx, error);
      throw error;
    }
  };
}

/** The connection decodes response attachments, and the client then drops them. */
export function keepAttachments(subscriber: Subscriber, queue: Map<number, DubboJsContext>): void {
  const { onData } = subscriber;
  subscriber.onData = (response) => {
    const ctx = queue.get(response.requestId);
    if (ctx) ctx.providerAttachments = response.attachments;
    onData.call(subscriber, response);
  };
}
