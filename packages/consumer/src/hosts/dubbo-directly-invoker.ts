import { hasMethods, requireMembers, type Config } from '@dubbo-trace/core/internal';
import type { ConsumerHost } from './consumer-host';
import { beginCall, type DubboJsContext } from './dubbo-js-context';

interface Response {
  readonly requestId: number;
  readonly attachments?: Record<string, unknown>;
}

interface Invoker {
  /** Every proxy calls this synchronously, so those made before set-up are traced too. */
  addQueue(ctx: DubboJsContext): void;
  readonly queue: Map<number, DubboJsContext>;
  readonly transport: { readonly subscriber: { onData(response: Response): void } };
}

function install(invoker: Invoker, config: Config): void {
  const { addQueue } = invoker;
  invoker.addQueue = (ctx) => {
    const call = beginCall(ctx, config);
    const { resolve, reject } = ctx;
    ctx.resolve = (result) => {
      call.end({ attachments: ctx.providerAttachments });
      resolve(result);
    };
    ctx.reject = (error) => {
      call.end({ attachments: ctx.providerAttachments, error });
      reject(error);
    };
    addQueue.call(invoker, ctx);
  };

  // The transport decodes response attachments, and the invoker then drops them.
  const { subscriber } = invoker.transport;
  const { onData } = subscriber;
  subscriber.onData = (response) => {
    const ctx = invoker.queue.get(response.requestId);
    if (ctx) ctx.providerAttachments = response.attachments;
    onData.call(subscriber, response);
  };
}

export const dubboDirectlyInvoker: ConsumerHost = {
  name: 'DubboDirectlyInvoker of apache-dubbo-consumer',
  matches: (client) => hasMethods(client, 'proxyService', 'close') && !hasMethods(client, 'use'),
  prepare(client) {
    const invoker = client as Invoker;
    requireMembers('DubboDirectlyInvoker', {
      addQueue: hasMethods(invoker, 'addQueue'),
      queue: hasMethods(invoker.queue, 'get'),
      'transport.subscriber.onData': hasMethods(invoker.transport?.subscriber, 'onData'),
    });
    return (config) => install(invoker, config);
  },
};
