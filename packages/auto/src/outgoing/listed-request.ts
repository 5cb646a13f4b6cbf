import { extract, getTraceId } from '@dubbo-trace/core';
import { parseUrl } from '@dubbo-trace/core/host-tools';
import { beginRequest, type Config } from '@dubbo-trace/core/internal';
import { isIdHeader, recordOnce, type End } from '@dubbo-trace/http/internal';
import { note, warnNotTraced } from '../report';
import { settings } from '../settings';
import { isTelemetry } from './telemetry';

/** What is to be added to a request, and the end of its record if it has one. */
export interface Begun {
  readonly headers: readonly [name: string, value: string][];
  readonly end: End | undefined;
}

export const BY_HAND = '{ headers: traceHeaders() }, from dubbo-trace/http';

/** A throw would fail the request, or from a channel's subscriber end the process. */
export function tryTracing(client: string, trace: () => void): void {
  try {
    trace();
  } catch (error) {
    warnNotTraced(`A request of ${client}`, (error as Error).message, BY_HAND);
  }
}

/** A request's URL, if its host is listed. A request to a proxy has all of its URL as the path. */
export function listedUrl(origin: string, path: string): URL | undefined {
  const url = parseUrl(/^https?:\/\//i.test(path) ? path : origin + (path[0] === '/' ? path : ''));
  if (!url || isTelemetry()) return undefined;
  const isListed = settings().isListed(url);
  note(
    isListed
      ? `traced HTTP to ${url.host}`
      : `left alone: HTTP to ${url.host}, as it is not listed`,
  );
  return isListed ? url : undefined;
}

/** Where the request has its id already: in our header, or in that of a line of the app's. */
function headerWithId(theirs: Record<string, unknown>): string | undefined {
  const names = Object.keys(theirs);
  const id = getTraceId();
  return (
    names.find((name) => name.toLowerCase() === settings().config.idNames[0]) ??
    names.find((name) => isIdHeader(name) && (id === undefined || String(theirs[name]) === id))
  );
}

/** `theirs` wins, so what `traceFetch`, `traceHeaders` or another tracer has written stays. */
export function beginListed(method: string, url: URL, theirs: Record<string, unknown>): Begun {
  const sent = { ...theirs };
  const name = headerWithId(theirs);
  const { config } = settings();
  const inForce: Config = name ? { ...config, key: name, idNames: [name.toLowerCase()] } : config;
  const begin = (): End | undefined => beginRequest(inForce, sent, { method, url: url.href });
  // Outside a trace, traceHeaders() has made an id of its own, which the record must name.
  const end = name && !getTraceId() ? extract({ 'x-trace-id': theirs[name] }, begin) : begin();
  const added = Object.entries(sent).filter(([name, value]) => theirs[name] !== value);
  return { headers: added as [string, string][], end: end && recordOnce(theirs, sent, end) };
}
