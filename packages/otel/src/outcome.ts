import { withoutSecrets } from '@dubbo-trace/core/host-tools';
import type { CallFacts } from '@dubbo-trace/core/internal';
import type { Attributes } from '@opentelemetry/api';
import type { Conventions, Side } from './conventions';

// prettier-ignore
const TRIPLE_STATUSES = [
  'OK', 'CANCELLED', 'UNKNOWN', 'INVALID_ARGUMENT', 'DEADLINE_EXCEEDED', 'NOT_FOUND',
  'ALREADY_EXISTS', 'PERMISSION_DENIED', 'RESOURCE_EXHAUSTED', 'FAILED_PRECONDITION', 'ABORTED',
  'OUT_OF_RANGE', 'UNIMPLEMENTED', 'INTERNAL', 'UNAVAILABLE', 'DATA_LOSS', 'UNAUTHENTICATED',
];

// Any other status is a server's proper answer to its caller, and an error of the client alone.
const SERVER_FAULTS = [
  'UNKNOWN',
  'DEADLINE_EXCEEDED',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
];

export interface Outcome {
  readonly attributes: Attributes;
  /** The message, if the conventions count the call as failed. */
  readonly failure?: string;
}

/** Only an error of the host's has a status in `code`. An app's may have any number there. */
function statusOf(side: Side, error: Record<string, unknown>): string | undefined {
  const { name, code, resultCode } = error;
  // Our adapters' have no name, and sofa's have a result code.
  const isHosts = name === undefined || name === 'DubboError' || resultCode !== undefined;
  if (!isHosts) {
    // What dubbo-node makes of it.
    if (side === 'server') return 'INTERNAL';
    return name === 'AbortError' ? 'CANCELLED' : 'UNKNOWN';
  }
  return typeof code === 'number' && code > 0 ? TRIPLE_STATUSES[code] : undefined;
}

export function outcomeOf(
  side: Side,
  call: CallFacts,
  error: unknown,
  { current }: Conventions,
): Outcome {
  if (error === undefined || error === null) {
    return { attributes: current ? { 'rpc.status_code': 'OK' } : {} };
  }
  const { name, code, message = error } = Object(error) as Record<string, unknown>;
  const failure = withoutSecrets(String(message));
  // On Dubbo2, `code` is the business's own, and the hosts do not tell the frame's status.
  const status = current && call.protocol === 'triple' ? statusOf(side, Object(error)) : undefined;
  if (!status) return { attributes: { 'error.type': String(name ?? code ?? '_OTHER') }, failure };
  return side === 'client' || SERVER_FAULTS.includes(status)
    ? { attributes: { 'rpc.status_code': status, 'error.type': status }, failure }
    : { attributes: { 'rpc.status_code': status } };
}
