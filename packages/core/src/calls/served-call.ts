import type { Carrier } from '../base/text';
import { startCountdown, stopCountdown } from '../context/deadline';
import { placeOf } from '../context/place';
import { invocationOf, setInvocation } from '../context/served-invocation';
import type { Config } from '../options/config';
import { arrive, arriveInSpan, awaitSpan, runArrived } from '../propagation/arrive';
import { readContext } from '../propagation/read-context';
import { fieldsForSdk } from '../propagation/sdk-fields';
import { currentScope } from '../state/scope';
import {
  REQUEST_SCOPE,
  type BridgeSpan,
  type Scope,
  type ServedInvocation,
  type CallFacts,
} from '../state/shared-state';
import { continueFrom, fallbackOf, takeOverRequest } from './fallback-request';
import { nameOfCall, startRecording, type Ending, type EndRecording } from './recording';

interface Invocation extends CallFacts {
  readonly attachments?: Carrier | null | undefined;
  /** The handler can read such a caller's attachments, but they give no id, format or param. */
  readonly isUntrusted?: boolean;
}

const findable = new WeakMap<ServedInvocation, ServedCall>();

/** In gRPC's terms, on every protocol. */
const CANCELLED = { code: 1, message: 'cancelled' };

/** A call that brings no id goes on under the one that an HTTP edge has read or made for it. */
function afterEdge(request: object, scope: Scope, config: Config): Scope {
  const own = (request as { [REQUEST_SCOPE]?: Scope })[REQUEST_SCOPE];
  const edge = own ?? fallbackOf(request)?.scope;
  if (!edge) return scope;
  // An app's own line takes no id that only the preload would have read.
  const wasRead = !edge.newId && (own !== undefined || config.isFallback);
  const next = scope.newId && wasRead ? { ...scope, traceId: edge.traceId, newId: false } : scope;
  // With the bridge, a new id is that of the call's span.
  return continueFrom(edge, next, (config.given.generateId ?? config.bridge) !== undefined);
}

/** A Dubbo call that this service answers. */
export class ServedCall {
  private readonly served: ServedInvocation;
  private readonly scope: Scope;
  private readonly span: BridgeSpan | undefined;
  private readonly inHostsSpan: (() => boolean) | undefined;
  private readonly endRecording: EndRecording | undefined;
  private ended = false;

  /** The call that the current scope belongs to, if it was made findable. */
  static current(): ServedCall | undefined {
    const served = invocationOf(currentScope());
    return served && findable.get(served);
  }

  /** `request` is Node's, for a call that came over HTTP and so may have met an edge. */
  constructor(config: Config, invocation: Invocation, request?: object) {
    const attachments = { ...invocation.attachments };
    const accepted = invocation.isUntrusted ? {} : attachments;
    function read(): Scope {
      const scope = readContext(accepted, 'attachments', config);
      return request ? afterEdge(request, scope, config) : scope;
    }
    this.span = config.bridge?.startServerSpan(invocation, fieldsForSdk(accepted, config));
    this.scope = this.span ? this.span.run(() => arriveInSpan(read())) : arrive(config, read);
    this.inHostsSpan = invocation.hasSpan ? awaitSpan(this.scope) : undefined;
    this.served = setInvocation(this.scope, invocation, attachments);
    startCountdown(this.served, attachments, config);
    this.endRecording =
      config.onCall &&
      startRecording(
        config,
        this.scope,
        {
          kind: 'provider',
          name: nameOfCall(invocation),
          peer: invocation.remoteAddress,
          place: placeOf(this.scope),
        },
        (fn) => this.run(fn),
      );
    if (request) takeOverRequest(request, (fn) => this.run(fn));
  }

  /** For a host that gives no other way from a handler to its request. */
  makeFindable(): void {
    findable.set(this.served, this);
  }

  run<T>(fn: () => T): T {
    const span = this.inHostsSpan?.() ? undefined : this.span;
    return runArrived(this.scope, span ? () => span.run(fn) : fn);
  }

  /** Stands behind a middleware, which may have left `next` to a queue that other requests share. */
  resume<T>(next: () => T): T {
    const scope = currentScope();
    // A trace that serves no call is one that the middleware began on purpose.
    const isAstray = !scope || (invocationOf(scope) ?? this.served) !== this.served;
    return isAstray ? this.run(next) : next();
  }

  /** The attachments for the response, if any have been set. */
  reply(): Record<string, string> | undefined {
    const { reply } = this.served;
    return reply?.size ? Object.fromEntries(reply) : undefined;
  }

  /** For a call that was answered. Only the first end counts, and each gives the reply. */
  end(outcome?: Ending): Record<string, string> | undefined {
    if (!this.ended) stopCountdown(this.served);
    this.finish(outcome);
    return this.reply();
  }

  /** For a call whose caller left or gave up. What it has left running keeps its deadline. */
  abandon(error: unknown = CANCELLED): void {
    this.finish({ error });
  }

  private finish(outcome: Ending | undefined): void {
    if (this.ended) return;
    this.ended = true;
    this.span?.end(outcome?.error, outcome?.peer);
    this.endRecording?.(outcome);
  }
}
