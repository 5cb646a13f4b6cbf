import { createServer } from 'node:http2';
import {
  Code,
  createPromiseClient,
  DubboError,
  type HandlerContext,
  type Interceptor,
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
import { GROUP, VERSION, type ConsumerHost, type ProviderHost } from './host';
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

export const tripleProvider: ProviderHost = {
  name: '@apachedubbo/dubbo-node',
  start({ handler, installs, port }) {
    const answer = (value: string, context: HandlerContext): Promise<Message> => {
      dropTimerWithCaller(context);
      return handler(value).then(
        (result) => ({ value: result }),
        (error: unknown) => Promise.reject(DubboError.from(error, Code.Aborted)),
      );
    };
    const adapter = setUp.tripleAdapter(dubboNodeAdapter, installs);
    const route = { serviceVersion: VERSION, serviceGroup: GROUP };
    const listener = adapter({
      routes: (router) =>
        router
          .service(
            echoProto,
            {
              echo: ({ value }, context) => answer(value, context),
              clientStream: async (inputs, context) => answer(await lastValue(inputs), context),
              async *bidiStream(inputs, context) {
                for await (const { value } of inputs) yield await answer(value, context);
              },
            },
            route,
          )
          .rpc(
            echoProto,
            echoProto.methods.serverStream,
            async function* ({ value }, context) {
              // The body of a generator runs anew after each yield.
              yield { value: 'first' };
              yield await answer(value, context);
            },
            route,
          ),
    });
    return listen(createServer({ maxSessionMemory: 100 }, listener), port);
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
