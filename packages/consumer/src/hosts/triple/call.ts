import type { TraceError } from '@dubbo-trace/core';
import { toTripleHeaders, toText, type Carrier } from '@dubbo-trace/core/host-tools';
import { OutgoingCall, type Config } from '@dubbo-trace/core/internal';

export const DEADLINE_EXCEEDED = 4;

export const detailsOf = ({ code, message }: TraceError): string => `${code}: ${message}`;

/** grpc-js and sofa leave these escaped in a status's text, where a URL's secrets would then hide. */
export const decodeDetails = (details: string): string =>
  String(details).replace(/%(?:2[346BCF]|3[ABDF]|40)/gi, (escape) => decodeURIComponent(escape));

interface Target {
  readonly service?: string | undefined;
  readonly method?: string | undefined;
  readonly remoteAddress?: string | undefined;
}

type Header = [name: string, value: string];

/** Our own keys and values always can. Those of a bridged propagator would make the host throw. */
function canSend(call: OutgoingCall, [name, value]: Header): boolean {
  if (/^[\w.-]+$/.test(name) && !name.endsWith('-bin') && /^[ -~]*$/.test(value)) return true;
  call.warn(
    'DUBBO_TRACE_VALUE_DROPPED',
    `The field ${JSON.stringify(name)} was not sent, since gRPC metadata cannot hold it. Use only ` +
      'letters, digits, "_", "." and "-" in baggage keys.',
  );
  return false;
}

/** Begins a call that has the headers `own`, and gives it with the headers to add. */
export function beginTriple(
  config: Config,
  target: Target,
  own: Carrier,
): [OutgoingCall, Header[]] {
  const invocation = {
    ...target,
    protocol: 'triple' as const,
    version: toText(own['tri-service-version']),
    group: toText(own['tri-service-group']),
    attachments: own,
  };
  const call = new OutgoingCall(config, invocation, 'headers');
  return [call, toTripleHeaders(call.attachments, own).filter((header) => canSend(call, header))];
}

/** The headers to set for what later interceptors have put in `RpcContext`. */
export function lateHeaders(call: OutgoingCall, onCall: Carrier): Header[] {
  const late = call.lateAttachments(onCall);
  if (!late) return [];
  const replaced = new Set(Object.keys(late).map((key) => key.toLowerCase()));
  const staying = Object.entries(onCall).filter(([name]) => !replaced.has(name));
  return toTripleHeaders(late, Object.fromEntries(staying));
}
