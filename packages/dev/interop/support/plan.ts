export type Attachments = Record<string, string>;

/** What a service does with one request. Java and Node services follow the same plans. */
export interface Plan {
  /** Starts each line that it logs: `begins`, `called` after each call, and `ends`. */
  readonly label: string;
  /** Made one after another. A call that fails is reported, and the plan goes on. */
  readonly calls?: readonly Call[];
  /** Response attachments. */
  readonly reply?: Attachments;
  /** Throw in place of answering. */
  readonly fail?: boolean;
  /** Java only: the message to fail with. */
  readonly message?: string;
  /** Java only: entries to put in the MDC, and leave there. */
  readonly mdc?: Attachments;
  /** Java only: leave Dubbo's thread, and answer from another. */
  readonly async?: boolean;
  /** Node only: make the calls all at once. */
  readonly concurrent?: boolean;
  /** Node only: use up this much of the deadline, or all of it, before the calls. */
  readonly spendMs?: number;
  /** Node only: the value to give the JSON param `client`. */
  readonly client?: unknown;
}

/** A Node service has one peer to call, and so reads only `plan` and `attachments`. */
export interface Call {
  readonly plan?: Plan;
  /** For this call alone. */
  readonly attachments?: Attachments;
  /** Without one, Java asks its registry. */
  readonly url?: string | undefined;
  readonly version?: string;
  readonly timeoutMs?: number;
  /** Turns on Dubbo's `enable-timeout-countdown`. */
  readonly countdown?: boolean;
  /** For a Java caller. Default: `failfast`. */
  readonly cluster?: 'forking';
  /** `async` also logs `resumes`, from its callback. `order` calls the OrderService. */
  readonly style?: 'sync' | 'async' | 'generic' | 'order';
}

/** What a service saw. */
export interface Report {
  readonly traceId?: string | undefined;
  /** Java's MDC, or Node's log fields. */
  readonly fields?: Record<string, unknown>;
  readonly attachments: Attachments;
  /** Java only: the invocation's attachments, with those that Dubbo keeps from the RpcContext. */
  readonly invocation?: Attachments;
  /** Java only: `TraceIds.current()`. */
  readonly current?: string;
  /** Node only: what was left of the deadline when it began. */
  readonly remainingMs?: number | undefined;
  /** The attachment `client`, parsed as JSON. */
  readonly client?: unknown;
  readonly calls: Outcome[];
}

export interface Outcome {
  readonly report?: Report;
  readonly result?: unknown;
  readonly error?: string;
  /** Response attachments. */
  readonly response: Attachments;
}

export interface LogLine {
  readonly traceId: string | undefined;
  readonly message: string;
}

/** A provider and consumer, in either language. */
export interface Service {
  /** Where Java finds it. */
  readonly url: string;
  /** Follows a plan as the edge of a request. Without an id, it does so outside any trace. */
  begin(traceId: string | undefined, plan: Plan): Promise<Report>;
  /** The lines of the plan with this label, once it has ended. */
  linesOf(label: string): Promise<LogLine[]>;
}

let labels = 0;

/** A plan with a label of its own. */
export const plan = (steps: Omit<Plan, 'label'> = {}): Plan => ({
  label: `plan-${++labels}`,
  ...steps,
});

export const call = (to: Service, next: Plan = plan(), details: Call = {}): Call => ({
  url: to.url,
  plan: next,
  ...details,
});

/** The report of the service that took a call. Throws the call's error if it failed. */
export function callee({ calls }: Report, index = 0): Report {
  const outcome = calls[index];
  if (!outcome?.report) throw new Error(`Call ${index} failed: ${outcome?.error}`);
  return outcome.report;
}
