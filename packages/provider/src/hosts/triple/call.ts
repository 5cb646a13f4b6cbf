import type { ServerHttp2Stream } from 'node:http2';
import {
  fromTripleHeaders,
  parseTriplePath,
  toText,
  type Carrier,
} from '@dubbo-trace/core/host-tools';
import { isTrustedByProcess, ServedCall, type Config } from '@dubbo-trace/core/internal';

interface TripleRequest {
  readonly path: string;
  readonly headers: Carrier;
  readonly remoteAddress: string | undefined;
  readonly hasSpan?: boolean;
}

export function peerOf({ session }: ServerHttp2Stream): string | undefined {
  const socket = session?.socket;
  return socket && `${socket.remoteAddress}:${socket.remotePort}`;
}

export function serveTriple(
  config: Config,
  request: TripleRequest,
  underlying?: object,
): ServedCall {
  const attachments = fromTripleHeaders(request.headers);
  const caller = attachments['tri-consumer-appname'];
  if (caller !== undefined) attachments['remote.application'] = caller;
  return new ServedCall(
    config,
    {
      ...parseTriplePath(request.path),
      protocol: 'triple',
      version: toText(attachments['tri-service-version']),
      group: toText(attachments['tri-service-group']),
      remoteAddress: request.remoteAddress,
      hasSpan: request.hasSpan,
      attachments,
      isUntrusted: underlying !== undefined && !isTrustedByProcess(underlying, config.warn),
    },
    underlying,
  );
}
