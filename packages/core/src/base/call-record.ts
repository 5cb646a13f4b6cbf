/** Users store these in logs, so every later release must read them. See docs/call-records.md. */
export interface CallRecord {
  /** Under one key, so that none of these collides with a logger's own `name` or `error`. */
  readonly traceCall: {
    readonly version: 1;
    readonly traceId: string;
    readonly kind: 'consumer' | 'provider' | 'http-client' | 'http-server' | 'task';
    /** `com.example.Orders/get`, `GET /orders/7`, or the name of a task. */
    readonly name: string;
    /** `host:port` of the other side, where the host tells it. */
    readonly peer?: string;
    /** ISO 8601, in UTC. */
    readonly start: string;
    readonly durationMs: number;
    /** The status of an HTTP response. */
    readonly status?: number;
    /** One line, and only where the call failed. */
    readonly error?: string;
    /** In the tree of calls: `0.2.1` is the first call of the root's second. */
    readonly place: string;
    /** The id was made here for want of one: none arrived, or the call was outside any trace. */
    readonly newId?: true;
  };
}

/** A logger of text would print `[object Object]`, or spread the record over a dozen lines. */
class PrintableRecord implements CallRecord {
  constructor(readonly traceCall: CallRecord['traceCall']) {}

  toString(): string {
    return JSON.stringify({ traceCall: this.traceCall });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

export const createCallRecord = (traceCall: CallRecord['traceCall']): CallRecord =>
  new PrintableRecord(traceCall);
