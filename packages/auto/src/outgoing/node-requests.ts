import { channel } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { End } from '@dubbo-trace/http/internal';
import { wrapMember } from '../hooks/patching';
import { warnNotTraced } from '../report';
import { settings } from '../settings';
import { beginListed, BY_HAND, listedUrl, tryTracing } from './listed-request';

interface Target {
  readonly port?: number | string;
  readonly socketPath?: string;
}

const STARTED = channel('http.client.request.start');
const seen = new WeakSet<ClientRequest>();

/** No listener will do: one for "response" keeps the body unread, and one for "error" hides it. */
function endWithAnswer(request: ClientRequest, end: End): void {
  const { emit } = request;
  request.emit = function (this: ClientRequest, event: string, ...args: unknown[]) {
    if (event === 'response' || event === 'upgrade' || event === 'connect') {
      end({ status: (args[0] as IncomingMessage).statusCode });
    } else if (event === 'error' || event === 'close') {
      end({ error: args[0] ?? 'There was no response' });
    }
    return emit.call(this, event, ...args);
  } as typeof emit;
}

function warnIfBare(request: ClientRequest, url: URL, reason: string): void {
  if (request.hasHeader(settings().config.key)) return;
  warnNotTraced(`A request to ${url.host}`, reason, BY_HAND);
}

function trace(request: ClientRequest, { port, socketPath }: Target): void {
  if (seen.has(request)) return;
  seen.add(request);
  const { protocol, host, path, method } = request;
  const address = `${host.includes(':') ? `[${host}]` : host}:${port ?? ''}`;
  const url = socketPath ? undefined : listedUrl(`${protocol}//${address}`, path);
  if (!url) return;
  if (request.headersSent)
    return warnIfBare(request, url, 'Node fixes headers that are an array or have Expect');
  const { headers, end } = beginListed(method, url, request.getHeaders());
  for (const [name, value] of headers) request.setHeader(name, value);
  if (end) endWithAnswer(request, end);
}

function warnIfMissed(message: unknown): void {
  const { request } = message as { request: ClientRequest };
  if (seen.has(request)) return;
  const url = listedUrl(`${request.protocol}//${request.getHeader('host')}`, request.path);
  if (url) warnIfBare(request, url, 'it goes through no http.Agent');
}

/** A request's constructor ends by giving it to its agent, which for https inherits this method. */
export function traceNodeRequests(): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a Dubbo service may never load it
  const { Agent } = require('node:http') as typeof import('node:http');
  wrapMember(Agent.prototype, 'addRequest', (add, args) => {
    tryTracing('node:http', () => trace(args[0], Object(args[1])));
    return add(...args);
  });
  STARTED.subscribe((message) => tryTracing('node:http', () => warnIfMissed(message)));
}
