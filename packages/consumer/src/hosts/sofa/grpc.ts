import { toTripleHeaders } from '@dubbo-trace/core/host-tools';
import type { Config } from '@dubbo-trace/core/internal';
import { decodeDetails } from '../triple/call';
import type { Connection, Props, Request, Settings } from './types';

const CONVERT = 'tri-header-convert';
// Ours always are. A tracer's propagator may make a key of any baggage name.
const LEGAL_KEY = /^[\w.-]+(?<!-bin)$/i;

/** Of sofa's connections, only gRPC's has no protocol object. */
export const isGrpc = ({ connectionClass, proto }: Settings): boolean =>
  proto !== undefined &&
  connectionClass !== undefined &&
  !('protocol' in connectionClass.prototype);

/** The props to set so that `added` joins those that `exist` as metadata. */
export function asMetadata(added: Props, exist: Props | undefined, warn: Config['warn']): Props {
  const metadata: Props = {};
  const keys = Object.keys(exist ?? {});
  for (const [key, value] of Object.entries(added)) {
    if (LEGAL_KEY.test(key)) {
      // sofa would send both of two spellings.
      metadata[keys.find((other) => other.toLowerCase() === key.toLowerCase()) ?? key] = value;
    } else {
      // sofa fails such a call, and ends the process when the call's timer fires.
      warn(
        'DUBBO_TRACE_VALUE_DROPPED',
        `The field ${JSON.stringify(key)} was left off a call, as gRPC cannot carry that name. ` +
          'Use letters, digits, "_", "." and "-", and do not end it with "-bin".',
      );
    }
  }
  for (const [name, value] of toTripleHeaders(metadata, { [CONVERT]: exist?.[CONVERT] })) {
    if (name === CONVERT) metadata[name] = value;
  }
  return metadata;
}

/** A copy of a status's error, to be recorded. */
export function withDecodedDetails(error: unknown): unknown {
  const { name, code, resultCode, message } = Object(error) as Props;
  if (resultCode === undefined || typeof message !== 'string') return error;
  return { name, code, resultCode, message: decodeDetails(message) };
}

/** sofa decodes a response's metadata, and then drops it. */
export function watchMetadata(
  connection: Connection,
  onMetadata: (req: Request, headers: Props) => void,
): void {
  const { _session: session, invoke } = connection;
  if (!session) return;
  // From invoke() to the session the host never awaits.
  let sending: Request | undefined;
  connection.invoke = (req, ...rest) => {
    sending = req;
    const result = invoke.call(connection, req, ...rest);
    sending = undefined;
    return result;
  };
  const { request } = session;
  session.request = (...args) => {
    const stream = request.apply(session, args);
    const req = sending;
    if (!req) return stream;
    const listener = (headers: Props): void => onMetadata(req, headers);
    return stream.on('response', listener).on('trailers', listener);
  };
}
