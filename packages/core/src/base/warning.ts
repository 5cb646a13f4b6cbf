export type TraceWarningCode =
  | 'DUBBO_TRACE_CALLBACK_FAILED'
  | 'DUBBO_TRACE_CALLS_OVERLAPPED'
  | 'DUBBO_TRACE_HOST_LIMIT'
  | 'DUBBO_TRACE_INVALID_CARRIER'
  | 'DUBBO_TRACE_INVALID_FIELD'
  | 'DUBBO_TRACE_INVALID_FORMAT'
  | 'DUBBO_TRACE_INVALID_FRAME'
  | 'DUBBO_TRACE_INVALID_ID'
  | 'DUBBO_TRACE_INVALID_JSON'
  | 'DUBBO_TRACE_INVALID_TASK'
  | 'DUBBO_TRACE_NOT_TRACED'
  | 'DUBBO_TRACE_NO_REQUEST'
  | 'DUBBO_TRACE_NO_TRACE'
  | 'DUBBO_TRACE_PARAM_LIMIT'
  | 'DUBBO_TRACE_RESERVED_KEY'
  | 'DUBBO_TRACE_SECOND_SET_UP'
  | 'DUBBO_TRACE_SHARED_SOCKET'
  | 'DUBBO_TRACE_UNREAD_ID'
  | 'DUBBO_TRACE_UNTRACED_CALL'
  | 'DUBBO_TRACE_VALUE_DROPPED';

/** Something went wrong with tracing, and the call went on. */
export interface TraceWarning extends Error {
  readonly code: TraceWarningCode;
}

export type Warn = (code: TraceWarningCode, message: string, cause?: unknown) => void;

export function createWarning(
  code: TraceWarningCode,
  message: string,
  cause: unknown,
): TraceWarning {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: 'TraceWarning', code });
}

/** An async function passed as a callback must not end the process with an unhandled rejection. */
export function catchRejection(result: unknown, onError?: (error: unknown) => void): void {
  const promise = result as PromiseLike<unknown> | undefined;
  if (typeof promise?.then === 'function') promise.then(undefined, (error) => onError?.(error));
}

/** A name for a message: short, on one line, and safe to log whoever chose it. */
export function quote(name: unknown): string {
  if (typeof name !== 'string') return `a value of type ${name === null ? 'null' : typeof name}`;
  return `"${name.slice(0, 64).replace(/[^ -~]|"/g, '?')}"`;
}
