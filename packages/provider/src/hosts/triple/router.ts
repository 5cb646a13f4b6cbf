import { claim, replyTrailers, runMethodsIn } from '@dubbo-trace/core/host-tools';
import { ServedCall } from '@dubbo-trace/core/internal';
import { thrownIn } from './response';

interface HandlerContext {
  readonly responseTrailer: Headers;
  readonly signal: AbortSignal;
}

type Implementation = (input: unknown, context: HandlerContext) => unknown;

interface Method {
  readonly kind: number;
}

interface Service {
  readonly methods: Record<string, Method>;
}

export interface Router {
  readonly handlers?: readonly { readonly requestPath: string }[];
  service(service: Service, methods: Record<string, unknown>, options?: unknown): Router;
  rpc(service: Service, method: Method, implementation: Implementation, options?: unknown): Router;
}

// MethodKind.ServerStreaming and MethodKind.BiDiStreaming of @bufbuild/protobuf.
const STREAMS_RESPONSES = [1, 3];

/** Trailers can be set only through the handler's context, so each handler is wrapped. */
function withTrailers({ kind }: Method, implementation: Implementation): Implementation {
  /** The option `shutdownSignal` aborts every request from the context of whoever shuts down. */
  function begin({ signal }: HandlerContext): void {
    const served = ServedCall.current();
    if (served) runMethodsIn((fn) => served.run(fn), signal, ['dispatchEvent']);
  }

  function finish({ responseTrailer }: HandlerContext, error: unknown): void {
    const served = ServedCall.current();
    if (served) thrownIn.set(served, error);
    const reply = served?.reply();
    if (!reply) return;
    for (const [name, value] of replyTrailers(reply, Object.fromEntries(responseTrailer))) {
      responseTrailer.set(name, value);
    }
  }

  async function respondOnce(input: unknown, context: HandlerContext): Promise<unknown> {
    let failure: unknown;
    begin(context);
    try {
      return await implementation(input, context);
    } catch (error) {
      // Over gRPC the library sends OK for `undefined`, and the caller fails for want of a message.
      failure = error ?? String(error);
      throw error;
    } finally {
      finish(context, failure);
    }
  }

  async function* respondMany(input: unknown, context: HandlerContext): AsyncIterable<unknown> {
    let failure: unknown;
    begin(context);
    try {
      yield* implementation(input, context) as AsyncIterable<unknown>;
    } catch (error) {
      throw (failure = error);
    } finally {
      finish(context, failure);
    }
  }

  return STREAMS_RESPONSES.includes(kind) ? respondMany : respondOnce;
}

export function traceRouter(router: Router): Router {
  if (!claim(router, 'provider')) return router;
  const { service, rpc } = router;
  router.rpc = (type, method, implementation, options) =>
    rpc.call(router, type, method, withTrailers(method, implementation), options);
  router.service = (type, methods, options) => {
    const wrapped: Record<string, Implementation> = {};
    for (const [name, method] of Object.entries(type.methods)) {
      const own = methods[name];
      if (typeof own === 'function') wrapped[name] = withTrailers(method, own.bind(methods));
    }
    return service.call(router, type, wrapped, options);
  };
  return router;
}
