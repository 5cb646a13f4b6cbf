import { fromTripleHeaders, type Carrier } from '@dubbo-trace/core/host-tools';
import { OutgoingCall, type Config } from '@dubbo-trace/core/internal';
import { asMetadata, isGrpc, withDecodedDetails } from './grpc';
import { readProps, withProps } from './props';
import type { Context, Props, Request, Settings } from './types';

const isDubbo = ({ protocol, connectionOpts }: Settings): boolean =>
  (protocol ?? connectionOpts?.protocol)?.name === 'dubbo';

/** One call, which may begin long before sofa makes its request. */
export class SofaCall {
  readonly outgoing: OutgoingCall;
  private readonly service: string | undefined;
  private readonly method: string;
  private readonly own: Props | undefined;
  private readonly isGrpc: boolean;
  private readonly isDubbo: boolean;
  private metadata: Props | undefined;
  /** Of the latest attempt: a subclass may retry. */
  private attempt: Context | undefined;
  private swallowed: unknown;
  /** Whether invoke() will tell how the call ended. */
  isAwaited = false;

  constructor(config: Config, settings: Settings, method: string, requestProps: unknown) {
    const { interfaceName: service, version, group } = settings;
    const attachments = (this.own = readProps(requestProps));
    this.service = service;
    this.method = method;
    this.isGrpc = isGrpc(settings);
    this.isDubbo = !this.isGrpc && isDubbo(settings);
    const protocol = this.isGrpc ? 'triple' : undefined;
    const invocation = { service, method, version, group, protocol, attachments } as const;
    this.outgoing = new OutgoingCall(config, invocation, this.isGrpc ? 'headers' : 'attachments');
  }

  /** A subclass may hand one call's options to another call. */
  isFor({ interfaceName }: Settings, method: string): boolean {
    return interfaceName === this.service && method === this.method;
  }

  /** Joins our fields to the request's props, which by now may hold more than the caller gave. */
  write(req: Request): void {
    this.metadata = this.swallowed = undefined;
    const exist = readProps(req.requestProps);
    const { attachments } = this.outgoing;
    const ours: Props = {};
    for (const key in attachments) {
      if ((exist?.[key] ?? this.own?.[key] ?? null) === null) ours[key] = attachments[key];
    }
    // sofa announces 5.3.0, and providers return attachments only to 2.0.2 through 2.0.99.
    if (this.isDubbo && (exist?.dubbo ?? null) === null) ours.dubbo = '2.0.2';
    this.add(req, ours, exist);
  }

  writeLate(req: Request): void {
    const exist = readProps(req.requestProps);
    const late = this.outgoing.lateAttachments(exist);
    if (late) this.add(req, late, exist);
  }

  receiveMetadata(headers: Props): void {
    this.metadata = { ...this.metadata, ...headers };
  }

  resume(ctx: Context, next: () => Promise<unknown>): Promise<unknown> {
    return this.outgoing.resume(next, () => this.responseOf(ctx));
  }

  swallow(error: unknown): void {
    this.swallowed = error ?? String(error);
  }

  /** sofa's `response` event, which knows nothing of an error that a middleware threw. */
  receive(ctx: Context): void {
    this.attempt = ctx;
    if (this.isAwaited) this.outgoing.showResponse(this.responseOf(ctx));
    else this.end();
  }

  end(thrown?: unknown): void {
    const { attempt } = this;
    const error = thrown ?? this.swallowed ?? attempt?.res?.error ?? attempt?.req.meta.error;
    this.outgoing.end({
      attachments: attempt && this.responseOf(attempt),
      error: this.isGrpc ? withDecodedDetails(error) : error,
      peer: attempt?.req.meta.address?.host,
    });
  }

  private responseOf({ res }: Context): Carrier | null | undefined {
    return this.metadata ? fromTripleHeaders(this.metadata) : res?.responseProps;
  }

  private add(req: Request, added: Props, exist: Props | undefined): void {
    const props = this.isGrpc ? asMetadata(added, exist, this.outgoing.warn) : added;
    req.requestProps = withProps(req.requestProps, props);
  }
}
