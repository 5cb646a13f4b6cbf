import { createServer } from 'node:http2';
import {
  Code,
  createPromiseClient,
  DubboError,
  type DubboRouter,
  type HandlerContext,
  type Interceptor,
  type ServiceImpl,
} from '@apachedubbo/dubbo';
import {
  createDubboTransport,
  createGrpcTransport,
  dubboNodeAdapter,
  Http2SessionManager,
} from '@apachedubbo/dubbo-node';
import { listen } from '../listen';
import { LOOPBACK } from '../loopback';
import { echoProto, lastValue, type EchoMethod } from './echo-proto';
import {
  GROUP,
  offered,
  VERSION,
  type ConsumerHost,
  type ProviderHost,
  type ProviderSetup,
} from './host';
import { setUp } from './set-up';

type Message = { value: string };

// The default of 15 minutes outlives abort(), and would keep the process alive.
const NO_IDLE_TIMER = { idleConnectionTimeoutMs: Infinity };

export const TRIPLE_ROUTE = { 'tri-service-version': VERSION, 'tri-service-group': GROUP };

/** While a handler runs, the library keeps its deadline timer, even after the caller has gone. */
function dropTimerWithCaller(context: HandlerContext): void {
  const { abort } = context as HandlerContext & { abort(): void };
  context.signal.addEventListener('abort', () => abort(), { once: true });
}

export function routesOf({ handler, lacks }: ProviderSetup): (router: DubboRouter) => void {
  const answer = (value: string, context: HandlerContext): Promise<Message> => {
    dropTimerWithCaller(context);
    return handler(value).then(
      (result) => ({ value: result }),
      (error: Error) => Promise.reject(new DubboError(error.message, Code.Aborted)),
    );
  };
  const { service, methods } = offered<Partial<ServiceImpl<typeof echoProto>>>(lacks, {
    echo: ({ value }, context) => answer(value, context),
    clientStream: async (inputs, context) => answer(await lastValue(inputs), context),
    async *bidiStream(inputs, context) {
      for await (const { value } of inputs) yield await answer(value, context);
    },
  });
  async function* serverStream(
    { value }: Message,
    context: HandlerContext,
  ): AsyncIterable<Message> {
    // The body of a generator runs anew after each yield.
    yield { value: 'first' };
    yield await answer(value, context);
  }
  const route = { serviceVersion: VERSION, serviceGroup: GROUP };
  return (router) => {
    router.service({ ...echoProto, typeName: service }, methods, route);
    if (!lacks) router.rpc(echoProto, echoProto.methods.serverStream, serverStream, route);
  };
}

export const HTTP2 = { maxSessionMemory: 100 };

export const tripleProvider: ProviderHost = {
  name: '@apachedubbo/dubbo-node',
  isWrapped: true,
  hearsOfTimeouts: true,
  start(setup) {
    const adapter = setUp.tripleAdapter(dubboNodeAdapter, setup.installs);
    return listen(createServer(HTTP2, adapter({ routes: routesOf(setup) })), setup.port);
  },
};

async function* only(value: string): AsyncIterable<Message> {
  yield { value };
}

/**
 * `protocol` is the wire form: gRPC, as Java speaks it, or the library's own over HTTP. `arrange` gives
 * the interceptors to list after ours.
 */
export const tripleConsumer = (
  method: EchoMethod,
  protocol: 'gRPC' | 'HTTP',
  arrange = (middleware: Interceptor[]): Interceptor[] => middleware,
): ConsumerHost => ({
  name: `@apachedubbo/dubbo-node ${method} over ${protocol}`,
  method,
  hasMiddleware: true,
  connect({ port, installs, timeoutMs, attachments, middleware }) {
    const later: Interceptor[] = middleware
      ? [(next) => (request) => middleware(() => next(request)) as ReturnType<typeof next>]
      : [];
    const baseUrl = `http://${LOOPBACK}:${port}`;
    const sessionManager = new Http2SessionManager(baseUrl, NO_IDLE_TIMER, {
      maxSessionMemory: 100,
    });
    const transport = (protocol === 'gRPC' ? createGrpcTransport : createDubboTransport)({
      baseUrl,
      httpVersion: '2',
      sessionManager,
      interceptors: [...setUp.tripleInterceptors(installs), ...arrange(later)],
    });
    const client = createPromiseClient(echoProto, transport);
    const options = { timeoutMs, headers: Object.freeze({ ...TRIPLE_ROUTE, ...attachments }) };
    const calls: Record<EchoMethod, (value: string) => Promise<string>> = {
      echo: async (value) => (await client.echo({ value }, options)).value,
      serverStream: (value) => lastValue(client.serverStream({ value }, options)),
      clientStream: async (value) => (await client.clientStream(only(value), options)).value,
      bidiStream: (value) => lastValue(client.bidiStream(only(value), options)),
    };
    return { echo: calls[method], close: () => sessionManager.abort() };
  },
});
