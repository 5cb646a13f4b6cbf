import { parseUrl } from '../base/parse-url';
import { scopeOfUntracedCall } from '../context/untraced-call';
import type { Config } from '../options/config';
import { optionsInForce } from '../options/options-in-force';
import { injectWith, toCarrier } from '../propagation/inject-extract';
import { currentScope } from '../state/scope';
import { nameOfRequest, placeOfCall, startRecording, type EndRecording } from './recording';

interface RequestFacts {
  readonly method?: string | undefined;
  readonly url: string;
}

/** Takes only the address and the path: a URL may also hold a password and a query. */
function splitUrl(text: string): { peer?: string; path: string } {
  const url = parseUrl(text);
  if (!url) return { path: text.replace(/\/\/.*@/s, '//') };
  const { protocol, hostname, port, pathname } = url;
  // The path of a data: URL is its content.
  if (!hostname) return { path: protocol };
  return { peer: `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`, path: pathname };
}

/**
 * Adds the context to the `headers` of an HTTP request that this service makes. Where a record is
 * wanted, gives the function that ends it.
 */
export function beginRequest(
  config: Config,
  headers: object,
  { method, url }: RequestFacts,
): EndRecording | undefined {
  const current = currentScope();
  const scope = current ?? scopeOfUntracedCall(config);
  injectWith(headers, config, scope);
  const options = optionsInForce(config, scope);
  if (!options.onCall) return undefined;
  const { peer, path } = splitUrl(url);
  return startRecording(options, scope, {
    kind: 'http-client',
    name: nameOfRequest(method, path),
    peer,
    newId: !current && scope.newId === true,
    place: placeOfCall(toCarrier(headers), scope),
  });
}
