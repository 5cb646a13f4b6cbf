import type { TraceError } from '@dubbo-trace/core';
import {
  claim,
  fromTripleHeaders,
  parseTriplePath,
  runMethodsIn,
} from '@dubbo-trace/core/host-tools';
import {
  captureContext,
  meetSetUp,
  type Config,
  type OutgoingCall,
  type Runner,
} from '@dubbo-trace/core/internal';
import { listenIn, writeIn } from './call';
import type { GrpcCall, Listener, Metadata, Status } from './call';
import { beforeSendOf, chainFrom, isChannelCall, ownChannelCall, peerOf } from './channel';
import type { ChannelCall } from './channel';
import {
  beginTriple,
  DEADLINE_EXCEEDED,
  decodeDetails,
  detailsOf,
  lateHeaders,
} from '../triple/call';

export interface Method {
  readonly path: string;
  readonly responseStream: boolean;
}

const SENDING = ['sendMessage', 'sendMessageWithContext', 'halfClose', 'startRead'];

/** Above its interceptors, grpc-js fails a call that ended well without its one response. */
const NO_MESSAGE = { code: 12, details: 'No message received' };

/** One call of a grpc-js client, from our place in its chain of interceptors down to the channel. */
export class TracedCall {
  private call: OutgoingCall | undefined;
  private metadata: Metadata | undefined;
  private channelCall: ChannelCall | undefined;
  private lateRefusal: TraceError | undefined;
  private hasYielded = false;
  private isWrapped = false;
  private asCaller: Runner;
  private readonly inCall: Runner = (fn) => (this.call ? this.call.run(fn) : this.asCaller(fn));

  constructor(
    private readonly config: Config,
    readonly method: Method,
    private readonly onHidden: (call: OutgoingCall) => void,
  ) {
    this.asCaller = captureContext(config);
  }

  /** Whether a later interceptor of ours, which has `config`, is to trace the call instead. */
  yieldsTo(config: Config): boolean {
    // If it comes only once the call has been made, it is too late even for a fallback to yield.
    const isTooLate = this.isWrapped && !this.hasYielded;
    const first = isTooLate ? { ...this.config, isFallback: false } : this.config;
    return (this.hasYielded = meetSetUp(first, config) !== first);
  }

  /** Takes over the calls under `grpcCall`, down to the channel's if that can be reached. */
  reachChannel(grpcCall: GrpcCall): void {
    if (this.hasYielded) return;
    for (const call of chainFrom(grpcCall)) {
      if (isChannelCall(call))
        ownChannelCall((this.channelCall = call), this.inCall, this.beforeSend);
      else if (call !== grpcCall) this.bindLink(call);
    }
  }

  /** `grpcCall` is the call of the interceptor after ours. */
  wrap(grpcCall: GrpcCall): void {
    this.isWrapped = true;
    if (this.hasYielded) return;
    const { start, sendMessageWithContext: send } = grpcCall;
    // An earlier interceptor that starts the call later may do so from another request's context.
    let isLate = false;
    queueMicrotask(() => (isLate = true));
    grpcCall.start = (callers, listener) => {
      if (!isLate) this.asCaller = captureContext(this.config);
      this.asCaller(() => this.begin(callers, listener, start.bind(grpcCall)));
    };
    grpcCall.sendMessageWithContext = (context, message) =>
      send.call(grpcCall, writeIn(this.asCaller, context), message);
    const unlessRefused = (fn: () => unknown): unknown => this.call?.refusal ?? this.inCall(fn);
    runMethodsIn(unlessRefused, grpcCall, [...SENDING, 'cancelWithStatus']);
  }

  /** The interceptor on either side of `link` may leave `next` to a queue that other calls share. */
  private bindLink(link: GrpcCall): void {
    if (!claim(link, 'link')) return;
    const { start } = link;
    link.start = (metadata, listener) =>
      start.call(link, metadata, listenIn(this.inCall, listener));
    runMethodsIn(this.inCall, link, ['start', ...SENDING]);
  }

  private begin(callers: Metadata, given: Listener | undefined, start: GrpcCall['start']): void {
    const target = parseTriplePath(this.method.path);
    const [call, headers] = beginTriple(this.config, target, callers.toJSON());
    this.call = call;
    const toCaller = listenIn(this.asCaller, given);
    let isAnswered = this.method.responseStream;
    const onReceiveMessage = (message: unknown): void => {
      isAnswered ||= message !== null;
      toCaller.onReceiveMessage(message);
    };
    const onReceiveStatus = (status: Status): void => {
      this.end(call, status.code !== 0 || isAnswered ? status : { ...status, ...NO_MESSAGE });
      // grpc-js copies a status's fields onto the caller's error.
      const cause = call.refusal ?? this.lateRefusal;
      toCaller.onReceiveStatus(cause && status.code !== 0 ? { ...status, cause } : status);
    };
    const listener = { ...toCaller, onReceiveMessage, onReceiveStatus };
    if (call.refusal) return this.refuse(call.refusal, callers, listener);

    // The caller may use its metadata again.
    const metadata = (this.metadata = callers.clone());
    for (const [name, value] of headers) metadata.set(name, value);
    beforeSendOf.set(metadata, this.beforeSend);
    try {
      call.run(() => start(metadata, listener));
    } catch (error) {
      call.end({ error });
      throw error;
    }
  }

  private readonly beforeSend = (given: Metadata, channelCall: GrpcCall): Metadata => {
    // A call that is cancelled before its start reports that, and sends nothing.
    const refusal = (this.lateRefusal = this.call?.refusalNow());
    if (refusal) channelCall.cancelWithStatus(DEADLINE_EXCEEDED, detailsOf(refusal));
    const headers = this.call ? lateHeaders(this.call, given.toJSON()) : [];
    // A later interceptor may send metadata of its own, and use that again.
    const metadata = headers.length === 0 || given === this.metadata ? given : given.clone();
    for (const [name, value] of headers) metadata.set(name, value);
    return metadata;
  };

  private end(call: OutgoingCall, { code, details, metadata }: Status): void {
    call.end({
      attachments: metadata && fromTripleHeaders(metadata.toJSON()),
      error: code === 0 ? undefined : { code, message: decodeDetails(details) },
      peer: this.channelCall && peerOf(this.channelCall),
    });
    if (!this.channelCall && !call.refusal) this.onHidden(call);
  }

  private refuse(cause: TraceError, callers: Metadata, listener: Required<Listener>): void {
    const details = detailsOf(cause);
    // It was never started, but it has its timer and counts as one of the channel's calls.
    this.channelCall?.cancelWithStatus(DEADLINE_EXCEEDED, details);
    const metadata = new (callers.constructor as new () => Metadata)();
    process.nextTick(() => {
      if (!this.method.responseStream) listener.onReceiveMessage(null);
      listener.onReceiveStatus({ code: DEADLINE_EXCEEDED, details, metadata });
    });
  }
}
