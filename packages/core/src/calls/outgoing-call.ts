import type { Carrier } from '../base/text';
import type { TraceError } from '../base/trace-error';
import { quote, type Warn } from '../base/warning';
import { callOf } from '../context/call-scope';
import { DEADLINE_KEY, deadlineExceeded, remainingMs } from '../context/deadline';
import { spendOneHop, takeOneHop, type OneHop } from '../context/one-hop';
import { expectResponse, receiveResponse } from '../context/response-attachments';
import { scopeOfUntracedCall } from '../context/untraced-call';
import type { Config } from '../options/config';
import { optionsInForce } from '../options/options-in-force';
import type { CarrierKind } from '../propagation/carrier-kind';
import { writeContext } from '../propagation/write-context';
import { currentScope } from '../state/scope';
import type { BridgeSpan, CallFacts, Scope } from '../state/shared-state';
import { CallMiddleware } from './call-middleware';
import { addedTo, resolveLate } from './late-attachments';
import {
  nameOfCall,
  placeOfCall,
  startRecording,
  type Ending,
  type EndRecording,
} from './recording';

interface Invocation extends CallFacts {
  /** What the caller put on this call. It wins over ours, and is not written to. */
  readonly attachments?: Carrier | undefined;
}

interface Outcome extends Ending {
  readonly attachments?: Carrier | null | undefined;
}

/** A Dubbo call that this service makes. */
export class OutgoingCall {
  /** All that the request is to carry: the caller's attachments and ours, in a new object. */
  readonly attachments: Record<string, unknown>;
  /** If there is one, the call must fail with it, unsent. */
  readonly refusal: TraceError | undefined;
  readonly warn: Warn;
  private readonly kind: CarrierKind;
  private readonly given: Carrier | undefined;
  /** The caller's scope, or that of the trace which a call from outside any begins. */
  private readonly caller: Scope;
  private readonly span: BridgeSpan | undefined;
  private readonly endRecording: EndRecording | undefined;
  private readonly oneHop: OneHop | undefined;
  private readonly config: Config;
  /** The call's name, if it has a deadline. */
  private readonly countedAs: string | undefined;
  private middleware: CallMiddleware | undefined;
  /** What we put on the call, as opposed to the caller or a middleware through the host. */
  private ours: Map<string, unknown> | undefined;
  private ended = false;

  /** The call whose middleware is running, unless it has ended. */
  static current(): OutgoingCall | undefined {
    const call = callOf(currentScope());
    return call instanceof OutgoingCall && !call.ended ? call : undefined;
  }

  /** Reads the context now. Hosts must therefore get here synchronously from the caller. */
  constructor(config: Config, invocation: Invocation, kind: CarrierKind = 'attachments') {
    const current = currentScope();
    const options = optionsInForce(config, current);
    const attachments = (this.attachments = { ...invocation.attachments });
    const span = (this.span = options.bridge?.startClientSpan(invocation));
    const caller = (this.caller = current ?? scopeOfUntracedCall(config, span));
    this.config = config;
    this.kind = kind;
    this.given = invocation.attachments;
    this.warn = options.warn;

    const oneHop = (this.oneHop = takeOneHop(caller))?.attachments;
    expectResponse(caller, options.warn);
    if (span) span.run(() => writeContext(attachments, kind, caller, config, oneHop));
    else writeContext(attachments, kind, caller, config, oneHop);

    const remaining = options.deadline ? remainingMs(caller) : undefined;
    if (remaining !== undefined) this.countedAs = nameOfCall(invocation);
    if (remaining === 0) this.refusal = deadlineExceeded(nameOfCall(invocation));
    else if (remaining !== undefined && (attachments._TO ?? attachments._to) === undefined) {
      attachments[DEADLINE_KEY] = kind === 'headers' ? String(remaining) : remaining;
    }

    this.endRecording =
      options.onCall &&
      startRecording(options, caller, {
        kind: 'consumer',
        name: nameOfCall(invocation),
        peer: invocation.remoteAddress,
        newId: !current && caller.newId === true,
        place: placeOfCall(attachments, caller),
      });
  }

  /** Runs the host's middleware for this call, in a scope of the call's own. */
  run<T>(fn: () => T): T {
    return this.openMiddleware().run(fn);
  }

  /**
   * Stands behind each middleware, which may have left `next` to a queue that other calls share.
   * Once the rest is done, that middleware can read the response's attachments.
   */
  resume<T>(next: () => Promise<T>, response: () => Outcome['attachments']): Promise<T> {
    const middleware = this.openMiddleware();
    return middleware.resume(next).finally(() => middleware.showResponse(response()));
  }

  /** For a host that tells its listeners of a response before the call is over. */
  showResponse(attachments: Outcome['attachments']): void {
    this.middleware?.showResponse(attachments);
  }

  /** Before sending: `refusal`, or a new one if the time has run out since. */
  refusalNow(): TraceError | undefined {
    if (this.refusal || this.countedAs === undefined) return this.refusal;
    return remainingMs(this.caller) === 0 ? deadlineExceeded(this.countedAs) : undefined;
  }

  /** Before sending: what middleware has set since and what is left of `_TO`, given what is `onCall` now. */
  lateAttachments(onCall: Carrier = this.attachments): Record<string, string | number> | undefined {
    const { middleware, ours } = this;
    if (!middleware || !ours) return undefined;
    let late: Map<string, string | number> | undefined = middleware.take(this.config, this.oneHop);
    const remaining = this.countedAs === undefined ? undefined : remainingMs(this.caller);
    if (remaining !== undefined) (late ??= new Map()).set(DEADLINE_KEY, remaining);
    return late && resolveLate(late, this.kind, ours, onCall);
  }

  /** Only the first end counts. */
  end(outcome?: Outcome): void {
    if (this.ended) return;
    this.ended = true;
    this.span?.end(outcome?.error, outcome?.peer);
    if (this.oneHop) spendOneHop(this.oneHop);
    receiveResponse(this.caller, outcome?.attachments);
    this.showResponse(outcome?.attachments);
    const unsent = outcome?.error ? undefined : this.middleware?.unsentKey();
    if (unsent !== undefined) {
      this.warn(
        'DUBBO_TRACE_VALUE_DROPPED',
        `A middleware set the attachment ${quote(unsent)} too late for its call, so it was ` +
          'dropped. Set it before calling next().',
      );
    }
    this.endRecording?.(outcome);
  }

  private openMiddleware(): CallMiddleware {
    this.ours ??= addedTo(this.given, this.attachments);
    return (this.middleware ??= new CallMiddleware(this, this.caller, this.span));
  }
}
