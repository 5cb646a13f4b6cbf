import type { IncomingMessage, ServerResponse } from 'node:http';
import { bindEmitter } from '@dubbo-trace/core/host-tools';
import { claimSetUp, hasOwnEdge, type Config } from '@dubbo-trace/core/internal';
import { serveTriple } from './call';
import { endWithResponse, isFramed } from './response';
import { traceRouter, type Router } from './router';

export interface AdapterOptions {
  routes?(router: Router): void;
}

/** The routes that one adapter or plugin serves. */
export class TripleServer {
  private router: Router | undefined;
  /** Once it has begun a call, even a fallback cannot hand that over. */
  private readonly settled: Config;

  constructor(private readonly config: Config) {
    this.settled = { ...config, isFallback: false };
  }

  withTracedRoutes(given: AdapterOptions): AdapterOptions {
    if (!given?.routes) return given;
    return { ...given, routes: (router) => given.routes?.((this.router = traceRouter(router))) };
  }

  /**
   * The scope goes around the Node handler. Around an implementation it would not hold an async
   * generator, whose body runs wherever the library pulls from it.
   */
  serve<T>(req: IncomingMessage, res: ServerResponse, handle: () => T): T {
    if (this.leavesToEdge(req) || !claimSetUp(req, 'provider', this.settled)) return handle();
    // A stand-in for a request may have no socket, or one with no port.
    const { remoteAddress: host, remotePort: port } = req.socket ?? {};
    const remoteAddress = host && port ? `${host}:${port}` : host;
    const { url: path = '', headers } = req;
    const served = serveTriple(this.config, { path, headers, remoteAddress }, req);
    served.makeFindable();
    const run = served.run.bind(served);
    bindEmitter(req, run);
    bindEmitter(res, run);
    endWithResponse(served, req, res);
    return run(handle);
  }

  /** A fallback takes no request from an HTTP edge that the app wrote, nor one that is no call. */
  private leavesToEdge(req: IncomingMessage): boolean {
    if (!this.config.isFallback) return false;
    if (hasOwnEdge(req)) return true;
    if (isFramed(req)) return false;
    const [path = ''] = (req.url ?? '').split('?', 1);
    return !this.router?.handlers?.some(({ requestPath }) => path.endsWith(requestPath));
  }
}
