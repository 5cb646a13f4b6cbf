import type { ServiceContext, TraceOptions } from '@dubbo-trace/core';
import {
  createConfig,
  currentScope,
  localOf,
  rootScope,
  runInScope,
  writeContext,
  type BridgeHooks,
  type BridgeSpan,
  type CarrierKind,
  type Config,
  type Scope,
} from '@dubbo-trace/core/internal';

export interface ConsumerInvocation extends ServiceContext {
  /** What the caller put on this call. It wins over ours, and is not written to. */
  readonly attachments?: Readonly<Record<string, unknown>> | undefined;
}

export interface ConsumerCall {
  /** All that the request is to carry: the caller's attachments and ours, in a new object. */
  readonly attachments: Record<string, unknown>;
  /** Call this when the call is over, however it ended, before the caller hears of it. */
  end(outcome?: {
    readonly attachments?: Readonly<Record<string, unknown>> | null | undefined;
    readonly error?: unknown;
  }): void;
}

export type ConsumerFilter = (invocation: ConsumerInvocation) => ConsumerCall;

export class Call implements ConsumerCall {
  readonly attachments: Record<string, unknown>;
  private readonly scope: Scope | undefined;
  private readonly bridge: BridgeHooks | undefined;
  private readonly span: BridgeSpan | undefined;
  private ended = false;

  /** Reads the context now. Hosts must therefore get here synchronously from the caller. */
  constructor(config: Config, invocation: ConsumerInvocation, kind: CarrierKind = 'attachments') {
    const scope = (this.scope = currentScope());
    const attachments = (this.attachments = { ...invocation.attachments });
    this.bridge = config.bridge ?? scope?.config.bridge;
    this.span = this.bridge?.startClientSpan(invocation);

    const oneHop = scope?.local?.pending;
    if (scope) {
      const local = localOf(scope);
      local.pending = undefined;
      const { warn } = config.hasOwnWarn ? config : scope.config;
      local.received = local.callsInFlight++ > 0 ? warn : undefined;
    }
    if (this.span) {
      this.span.run(() =>
        writeContext(attachments, kind, scope ?? rootScope(config), config, oneHop),
      );
    } else {
      writeContext(attachments, kind, scope ?? rootScope(config), config, oneHop);
    }
  }

  end(outcome?: Parameters<ConsumerCall['end']>[0]): void {
    if (this.ended) return;
    this.ended = true;
    this.span?.end(outcome?.error);
    const local = this.scope?.local;
    if (!local) return;
    local.callsInFlight--;
    const attachments = outcome?.attachments;
    if (typeof local.received !== 'function' && typeof attachments === 'object') {
      local.received = attachments ?? undefined;
    }
  }

  /** For hosts that answer through callbacks: gives a way back into the caller's own context. */
  callerContext(): <T>(fn: () => T) => T {
    const { scope, bridge } = this;
    const inSpan = bridge?.capture();
    return (fn) => runInScope(scope, inSpan ? () => inSpan(fn) : fn);
  }
}

/**
 * The host-neutral filter, for a client that `traceConsumer` does not know. Call it synchronously
 * when the caller makes a call, not when the bytes are written.
 *
 * @example
 * const filter = consumerFilter();
 * const call = filter({ service, method });
 * try {
 *   const response = await send(service, method, args, call.attachments);
 *   call.end({ attachments: response.attachments });
 * } catch (error) {
 *   call.end({ error });
 *   throw error;
 * }
 */
export function consumerFilter(options?: TraceOptions): ConsumerFilter {
  const config = createConfig(options);
  return (invocation = {}) => new Call(config, invocation);
}
