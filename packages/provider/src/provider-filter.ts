import type { ServiceContext, TraceOptions } from '@dubbo-trace/core';
import {
  createConfig,
  readContext,
  runInScope,
  sharedOf,
  type BridgeSpan,
  type Config,
  type Scope,
  type ServedRequest,
} from '@dubbo-trace/core/internal';

export interface ProviderInvocation extends ServiceContext {
  /** What the request carried, as the host decoded it. */
  readonly attachments?: Readonly<Record<string, unknown>> | null | undefined;
}

export interface ProviderCall {
  /** Runs `fn` in the request's scope. Use it for the handler, and for each event of a stream. */
  run<T>(fn: () => T): T;
  /** Call this when the handler is done. Gives the attachments for the response, if it set any. */
  end(outcome?: { readonly error?: unknown }): Record<string, string> | undefined;
}

export type ProviderFilter = (invocation: ProviderInvocation) => ProviderCall;

export class Served implements ProviderCall {
  readonly request: ServedRequest;
  private readonly scope: Scope;
  private readonly span: BridgeSpan | undefined;
  private ended = false;

  constructor(config: Config, invocation: ProviderInvocation) {
    const { service, method, version, group, remoteAddress } = invocation;
    const attachments = { ...invocation.attachments };
    this.request = {
      service,
      method,
      version,
      group,
      remoteAddress,
      attachments,
      reply: undefined,
    };
    this.span = config.bridge?.startServerSpan(invocation, attachments);
    this.scope = this.span
      ? this.span.run(() => readContext(attachments, 'attachments', config))
      : readContext(attachments, 'attachments', config);
    sharedOf(this.scope).request = this.request;
  }

  run<T>(fn: () => T): T {
    const { span } = this;
    return runInScope(this.scope, span ? () => span.run(fn) : fn);
  }

  end(outcome?: { readonly error?: unknown }): Record<string, string> | undefined {
    if (!this.ended) this.span?.end(outcome?.error);
    this.ended = true;
    const { reply } = this.request;
    return reply?.size ? Object.fromEntries(reply) : undefined;
  }
}

/**
 * The host-neutral filter, for a server that `traceProvider` does not know.
 *
 * @example
 * const filter = providerFilter();
 * const call = filter({ service, method, attachments: request.attachments });
 * try {
 *   const result = await call.run(() => handler(...request.args));
 *   reply({ result, attachments: call.end() });
 * } catch (error) {
 *   reply({ error, attachments: call.end({ error }) });
 * }
 */
export function providerFilter(options?: TraceOptions): ProviderFilter {
  const config = createConfig(options);
  return (invocation = {}) => new Served(config, invocation);
}
