// On undici's channels, which Node's own fetch has too. Each hop of a redirect comes by itself, so
// the context never follows one to a host that is not listed.
import { channel } from 'node:diagnostics_channel';
import { runMethodsIn } from '@dubbo-trace/core/host-tools';
import { captureContext } from '@dubbo-trace/core/internal';
import { detachConnections, pairsOf, type End } from '@dubbo-trace/http/internal';
import { settings } from '../settings';
import { beginListed, listedUrl, tryTracing, type Begun } from './listed-request';

interface Request {
  readonly origin: unknown;
  readonly path: string;
  readonly method: string;
  /** Names and values by turns. Before undici 6, the lines as they will be sent. */
  headers: string | unknown[];
  addHeader(name: string, value: string): Request;
}

interface Published {
  readonly request: Request;
  readonly response: { readonly statusCode: number };
  readonly error: unknown;
}

/** A retry or a redirect is made from one of these, which a shared socket calls. undici 8 renamed them. */
const OUTCOMES = [
  ...['onHeaders', 'onComplete', 'onError'],
  ...['onResponseStart', 'onResponseEnd', 'onResponseError'],
];

const ends = new WeakMap<Request, End>();

function removeHeader(request: Request, name: string): void {
  const { headers } = request;
  const kept = pairsOf(headers).filter((pair) => String(pair[0]).toLowerCase() !== name);
  request.headers =
    typeof headers === 'string'
      ? kept.map((pair) => `${pair.join(': ')}\r\n`).join('')
      : kept.flat();
}

/** OpenTelemetry may come after us, and two of `traceparent` are invalid. Its own names its span. */
function addUnlessAddedLater(request: Request, headers: Begun['headers']): void {
  const { addHeader } = request;
  for (const [name, value] of headers) addHeader.call(request, name, value);
  const ours = new Set(headers.map(([name]) => name.toLowerCase()));
  request.addHeader = (name, value) => {
    if (ours.delete(name.toLowerCase())) removeHeader(request, name.toLowerCase());
    return addHeader.call(request, name, value);
  };
}

function onCreate({ request }: Published): void {
  // A tunnel to a proxy is not a request of the app's.
  if (request.method === 'CONNECT') return;
  // Of any host, since one that is not listed may redirect to one that is.
  runMethodsIn(captureContext(), request, OUTCOMES);
  const url = listedUrl(String(request.origin).replace(/\/$/, ''), request.path);
  if (!url) return;
  const theirs = Object.fromEntries(pairsOf(request.headers));
  const { headers, end } = beginListed(request.method, url, theirs);
  detachConnections(settings().config.key);
  addUnlessAddedLater(request, headers);
  if (end) ends.set(request, end);
}

function onHeaders({ request, response: { statusCode: status } }: Published): void {
  if (status >= 200 || status === 101) ends.get(request)?.({ status });
}

const onError = ({ request, error }: Published): void => ends.get(request)?.({ error });

/** Held here, since an older Node collects a channel that only its subscribers refer to. */
const SUBSCRIPTIONS = Object.entries({ create: onCreate, headers: onHeaders, error: onError }).map(
  ([name, listener]) => [channel(`undici:request:${name}`), listener] as const,
);

export function traceUndici(): void {
  for (const [source, listener] of SUBSCRIPTIONS) {
    source.subscribe((message) => tryTracing('undici', () => listener(message as Published)));
  }
}
