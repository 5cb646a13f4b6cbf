import { once } from 'node:events';
import { request, type Agent, type ClientRequest, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { LOOPBACK } from './loopback';

export interface HttpAnswer {
  readonly status: number | undefined;
  readonly headers: IncomingMessage['headers'];
  readonly body: string;
  readonly reusedSocket: boolean;
}

export type HttpHeaders = Record<string, string | string[]>;

/** Unlike fetch, this can repeat a header, hold back a body and choose its socket. */
export function openRequest(
  port: number,
  route: string,
  headers: HttpHeaders = {},
  agent: Agent | false = false,
): ClientRequest {
  const [method, path] = route.split(' ');
  return request({ host: LOOPBACK, port, method, path, headers, agent });
}

export async function answerOf(req: ClientRequest): Promise<HttpAnswer> {
  const [res] = (await once(req, 'response')) as [IncomingMessage];
  const { statusCode: status, headers } = res;
  return { status, headers, body: await text(res), reusedSocket: req.reusedSocket };
}

export const httpGet = (
  port: number,
  path: string,
  headers?: HttpHeaders,
  agent?: Agent,
): Promise<HttpAnswer> => answerOf(openRequest(port, `GET ${path}`, headers, agent).end());
