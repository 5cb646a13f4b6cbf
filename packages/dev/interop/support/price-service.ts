import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { CallRecord } from '@dubbo-trace/core';
import { traceFetch, traceMiddleware } from '@dubbo-trace/http';
import { traceProvider } from '@dubbo-trace/provider';
import { listen, LOOPBACK, recordLog, startSofaServer } from '@dubbo-trace/testing';
import { dubboUrl } from './java-service';

export interface PriceService {
  readonly dubboUrl: string;
  readonly httpUrl: string;
  /** What pino has written. */
  lines(): string[];
  close(): Promise<void>;
}

/** The shop's Node service: a Dubbo provider, an HTTP service, and a gateway to `webUrl`. */
export async function startPrice(webUrl: string, traced = true): Promise<PriceService> {
  const { log, lines } = recordLog();
  const tracing = { onCall: (call: CallRecord) => log.info(call) };
  const quote = async (token: string): Promise<string> => (
    log.info(`quoting ${token}`),
    `price of ${token}`
  );
  const provider = await startSofaServer(
    { service: 'com.example.shop.Price', version: '0.0.0', methods: { quote } },
    (server) => traced && traceProvider(server, tracing),
  );

  const fetchInternal = traced ? traceFetch() : fetch;
  async function serve(req: IncomingMessage, res: ServerResponse): Promise<void> {
    const { url = '', headers } = req;
    const [, route, token] = decodeURIComponent(url).split(/[/?]/);
    if (route === 'id') return void res.end(headers['x-trace-id'] ?? 'none');
    log.info(`serving ${token}`);
    if (route === 'gateway') res.end(await (await fetchInternal(`${webUrl}/sync/${token}`)).text());
    else if (route === 'upload')
      res.end(`${(await buffer(req)).length} bytes, ${headers['transfer-encoding']}`);
    else res.writeHead(route === 'down' ? 503 : 200).end(`tax on ${token}`);
  }
  const edge = traceMiddleware(tracing);
  const http = await listen(
    createServer(
      (req, res) => void (traced ? edge(req, res, () => serve(req, res)) : serve(req, res)),
    ),
  );

  return {
    dubboUrl: dubboUrl('dubbo', provider.port),
    httpUrl: `http://${LOOPBACK}:${http.port}`,
    lines: () => lines.map((line) => JSON.stringify(line)),
    close: async () => void (await Promise.all([provider.close(), http.close()])),
  };
}
