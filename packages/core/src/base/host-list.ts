import { parseUrl } from './parse-url';

const PATTERN = /^(\*\.)?([^\s/\\:@?#*[\]]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i;
const DEFAULT_PORTS: Readonly<Record<string, string>> = { 'http:': '80', 'https:': '443' };

function matcherOf(pattern: unknown): ((url: URL) => boolean) | undefined {
  const [, wildcard, name, port] = (typeof pattern === 'string' && PATTERN.exec(pattern)) || [];
  // As a URL spells it: in lower case and Punycode.
  const hostname = name && parseUrl(`http://${name}:${port ?? ''}`)?.hostname;
  if (!hostname) return undefined;
  return (url) =>
    (wildcard ? url.hostname.endsWith(`.${hostname}`) : url.hostname === hostname) &&
    (!port || Number(port) === Number(url.port || DEFAULT_PORTS[url.protocol]));
}

export const isHostPattern = (pattern: unknown): boolean => matcherOf(pattern) !== undefined;

/** Whether a URL's host is listed. A pattern with no port takes any; `*.` takes any subdomain. */
export function hostList(patterns: readonly string[]): (url: URL) => boolean {
  const matchers = patterns.map(matcherOf);
  return (url) => matchers.some((matches) => matches?.(url));
}
