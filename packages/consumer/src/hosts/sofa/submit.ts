// sofa awaits readiness before any hook runs, by which time the caller has moved on. So a call
// begins in invoke(), and reaches its request under a symbol in the options.
import { followMiddleware, isRecord } from '@dubbo-trace/core/host-tools';
import { OutgoingCall, type Config } from '@dubbo-trace/core/internal';
import { SofaCall } from './call';
import { copyWith } from './props';
import type { Client, Consumer, Context, InvokeOptions, Request, Settings } from './types';

const CALL = Symbol('call');

type Marked = { [CALL]?: SofaCall } | null | undefined;

export const callOf = (
  holder: Request | InvokeOptions | OutgoingCall | undefined,
): SofaCall | undefined => (holder as Marked)?.[CALL];

export function setCall(holder: Request | OutgoingCall, call: SofaCall | undefined): void {
  (holder as NonNullable<Marked>)[CALL] = call;
}

/** For a subclass that gives `super.invoke()` options of its own, which lack the symbol. */
function currentCall(settings: Settings, method: string): SofaCall | undefined {
  const call = callOf(OutgoingCall.current());
  return call?.isFor(settings, method) ? call : undefined;
}

function submit(
  config: Config,
  settings: Settings,
  method: string,
  options: InvokeOptions | undefined,
  invoke: (options: InvokeOptions | undefined) => unknown,
): unknown {
  // sofa rejects null, and a call that came through client.invoke() has begun.
  if (options === null || callOf(options)?.isFor(settings, method)) return invoke(options);
  const call = new SofaCall(config, settings, method, options?.requestProps);
  call.isAwaited = true;
  setCall(call.outgoing, call);
  function fail(error: unknown): never {
    call.end(error ?? String(error));
    throw error;
  }
  try {
    const result = call.outgoing.run(() => invoke(copyWith(options, { [CALL]: call })));
    return Promise.resolve(result).then((value) => (call.end(), value), fail);
  } catch (error) {
    return fail(error);
  }
}

export function traceClientCalls(client: Client, config: Config): void {
  const { invoke } = client;
  client.invoke = (invocation, ...rest) => {
    if (!isRecord(invocation)) return invoke.call(client, invocation, ...rest);
    const settings = { ...client.options, ...invocation };
    return submit(config, settings, invocation.methodName, invocation.options, (options) =>
      invoke.call(client, copyWith(invocation, { options }), ...rest),
    );
  };
}

const resume = (ctx: Context, next: () => Promise<unknown>): Promise<unknown> =>
  callOf(ctx.req)?.resume(ctx, next) ?? next();

/** Under `errorAsNull`, sofa tells nobody what a middleware threw. */
const keepError = (ctx: Context, next: () => Promise<unknown>): Promise<unknown> =>
  next().catch((error: unknown) => {
    callOf(ctx.req)?.swallow(error);
    throw error;
  });

function traceMiddleware(consumer: Consumer): void {
  if (!consumer._middlewares) return;
  if (consumer.options.errorAsNull) consumer._middlewares.unshift(keepError);
  followMiddleware(consumer, () => consumer._middlewares ?? [], resume, keepError);
  // A consumer that has made a call keeps the chain that it composed.
  Reflect.set(consumer, Symbol.for('RpcConsumer#handleRequest'), null);
}

export function traceConsumerCalls(consumer: Consumer, config: Config): void {
  traceMiddleware(consumer);
  const { invoke, createRequest, getConnection } = consumer;
  consumer.invoke = (method, args, options, ...rest) =>
    submit(config, consumer.options, method, options, (marked) =>
      invoke.call(consumer, method, args, marked, ...rest),
    );
  consumer.createRequest = (method, args, options, ...rest) => {
    const req = createRequest.call(consumer, method, args, options, ...rest);
    setCall(req, callOf(options) ?? currentCall(consumer.options, method));
    return req;
  };
  consumer.getConnection = (req, ...rest) => {
    const call = callOf(req);
    const refusal = call?.outgoing.refusalNow();
    if (refusal) return Promise.reject(refusal);
    call?.writeLate(req);
    return getConnection.call(consumer, req, ...rest);
  };
}
