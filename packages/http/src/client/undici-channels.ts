import { channel } from 'node:diagnostics_channel';
import type { Emitter } from '@dubbo-trace/core/host-tools';
import { detachConnection } from '@dubbo-trace/core/internal';

/** A request as undici publishes it, for Node's own `fetch` too. */
interface Published {
  /** Names and values by turns. Before undici 6, the lines as they will be sent. */
  readonly request: { headers: string | unknown[] };
  readonly socket?: Emitter;
}

const CREATED = channel('undici:request:create');
const SENT = channel('undici:client:sendHeaders');
const PROPAGATED = /^(traceparent|tracestate|baggage|b3|x-b3-\w+|uber-trace-id|x-amzn-trace-id)$/;

/** The headers that we put an id in, by which we know our requests from others. */
const idHeaders = new Set<string>();

export const isIdHeader = (name: string): boolean => idHeaders.has(name.toLowerCase());

export function pairsOf(headers: string | unknown[]): unknown[][] {
  if (typeof headers === 'string') {
    return [...headers.matchAll(/([^:]+): (.*)\r\n/g)].map((line) => line.slice(1));
  }
  return headers.flatMap((name, n) => (n % 2 === 0 ? [[name, headers[n + 1]]] : []));
}

const nameOf = (pair: unknown[]): string => String(pair[0]).toLowerCase();

function dropDoubles(message: unknown): void {
  const { request } = message as Published;
  const pairs = pairsOf(request.headers);
  const names = pairs.map(nameOf);
  if (!names.some((name) => idHeaders.has(name))) return;
  const isDoubled = (name: string, n: number): boolean =>
    names.lastIndexOf(name) > n && PROPAGATED.test(name);
  const kept = pairs.filter((pair, n) => !isDoubled(nameOf(pair), n));
  if (kept.length === pairs.length) return;
  request.headers =
    typeof request.headers === 'string'
      ? kept.map(([name, value]) => `${name}: ${value}\r\n`).join('')
      : kept.flat();
}

/**
 * OpenTelemetry's undici instrumentation appends its fields to each request, and a second
 * `traceparent` makes both invalid. Its copy names the client span, so ours gives way. Call this
 * before each request: subscribers run in order, and we must come after an SDK that started late.
 */
export function giveWayToSdk(idHeader: string): void {
  CREATED.unsubscribe(dropDoubles);
  idHeaders.add(idHeader.toLowerCase());
  if (CREATED.hasSubscribers) CREATED.subscribe(dropDoubles);
}

const detached = new WeakSet<Emitter>();
let isDetaching = false;

function detachSocket(message: unknown): void {
  const { request, socket } = message as Published;
  if (!socket || detached.has(socket)) return;
  if (!pairsOf(request.headers).some((pair) => idHeaders.has(nameOf(pair)))) return;
  detached.add(socket);
  detachConnection(socket);
}

/**
 * undici opens a connection in the context of the request that needs one, and keeps it for others.
 * Calling `fetch` outside the trace would mend that too, but take the id from its wrappers.
 */
export function detachConnections(idHeader: string): void {
  idHeaders.add(idHeader.toLowerCase());
  if (!isDetaching) SENT.subscribe(detachSocket);
  isDetaching = true;
}
