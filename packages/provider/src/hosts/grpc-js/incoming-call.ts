import { bindEmitter, claim, replyTrailers } from '@dubbo-trace/core/host-tools';
import { meetSetUp, type Config, type ServedCall } from '@dubbo-trace/core/internal';
import { serveTriple } from '../triple/call';
import { baseOf, type GrpcCall, type Metadata, type Status } from './call';
import { watchHandler } from './chain';
import { recordUnknownMethods } from './unknown-methods';

const DEADLINE_EXCEEDED = 4;

const byBase = new WeakMap<GrpcCall, IncomingCall>();

function withTrailers(status: Status, reply: Record<string, string>, request: Metadata): Status {
  // The class of the request's metadata is our only way to make trailers without loading grpc-js.
  const metadata = status.metadata?.clone() ?? new (request.constructor as new () => Metadata)();
  for (const [name, value] of replyTrailers(reply, metadata.toJSON())) metadata.set(name, value);
  return { ...status, metadata };
}

/**
 * One call, however many of our interceptors it passes. It ends under them all, where grpc-js also
 * sends statuses of its own: for a deadline, or a message that it cannot decode or encode.
 */
export class IncomingCall {
  served: ServedCall | undefined;
  private request: Metadata | undefined;

  /** grpc-js calls every interceptor before it starts any, so the set-ups meet in time. */
  static under(call: GrpcCall, path: string, config: Config): IncomingCall {
    const base = baseOf(call);
    const incoming = byBase.get(base) ?? new IncomingCall(base, path, config);
    incoming.config = meetSetUp(incoming.config, config);
    // An interceptor is not told of its server, so this is its first chance to reach it.
    const port = base.stream?.session?.server;
    if (port) recordUnknownMethods(port, config);
    return incoming;
  }

  private constructor(
    private readonly base: GrpcCall,
    private readonly path: string,
    public config: Config,
  ) {
    byBase.set(base, this);
    if (base.stream) claim(base.stream, 'provider');
    const { sendStatus } = base;
    base.sendStatus = (status) => sendStatus.call(base, this.end(status));
  }

  /** Gives the call if this began it. Another copy of this package may have done so. */
  begin(metadata: Metadata | undefined): ServedCall | undefined {
    if (this.request || !metadata) return undefined;
    this.request = metadata;
    if (!claim(metadata, 'provider')) return undefined;
    const { stream, handler } = this.base;
    const peer = this.base.getPeer();
    const served = (this.served = serveTriple(this.config, {
      path: this.path,
      headers: metadata.toJSON(),
      remoteAddress: peer === 'unknown' ? undefined : peer,
      // OpenTelemetry's instrumentation wraps the handler, and starts its span after the interceptors.
      hasSpan: handler?.func?.__wrapped === true,
    }));
    // The stream's events lead to the deserializer, and to the listeners of earlier interceptors.
    if (stream) bindEmitter(stream, (fn) => served.run(fn));
    served.makeFindable();
    watchHandler(handler);
    return served;
  }

  /** grpc-js also tells of a cancellation after every status, when the call has ended already. */
  abandon(error?: unknown): void {
    this.begin(this.base.metadata);
    this.served?.abandon(error);
  }

  private end(status: Status): Status {
    const { code, details: message } = status;
    const { stream, metadata } = this.base;
    if (stream?.destroyed || stream?.closed) this.abandon();
    else if (code === DEADLINE_EXCEEDED && this.isOverdue()) this.abandon({ code, message });
    // An earlier interceptor may refuse the call without passing it on.
    this.begin(metadata);
    const reply = this.served?.end(code === 0 ? undefined : { error: { code, message } });
    return reply && this.request ? withTrailers(status, reply, this.request) : status;
  }

  private isOverdue(): boolean {
    // A timer may fire a millisecond ahead of the clock.
    return Number(this.base.getDeadline()) <= Date.now() + 1;
  }
}
