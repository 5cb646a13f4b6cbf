import {
  encodeHeaderText,
  fromTripleHeaders,
  parseTriplePath,
  toTripleHeaders,
  type Carrier,
  type Config,
} from '@dubbo-trace/core/internal';
import { Served } from '../provider-filter';

export function serveTriple(
  config: Config,
  path: string,
  headers: Carrier,
  remoteAddress: string | undefined,
): Served {
  const attachments = fromTripleHeaders(headers);
  const { 'tri-service-version': version, 'tri-service-group': group } = attachments;
  const caller = attachments['tri-consumer-appname'];
  if (caller !== undefined) attachments['remote.application'] = caller;
  return new Served(config, {
    ...parseTriplePath(path),
    version,
    group,
    remoteAddress,
    attachments,
  });
}

/** The trailers to set beside those that `exist`. Java reads response attachments nowhere else. */
export function replyTrailers(
  reply: Record<string, string>,
  exist: Carrier,
): [name: string, value: string][] {
  const encoded = Object.entries(reply).map(([key, value]) => [key, encodeHeaderText(value)]);
  return toTripleHeaders(Object.fromEntries(encoded), exist);
}
