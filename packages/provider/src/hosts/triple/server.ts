import type { IncomingMessage, ServerResponse } from 'node:http';
import { bindEmitter } from '@dubbo-trace/core/host-tools';
import { claimSetUp, hasOwnEdge, resumeRequest, type Config } from '@dubbo-trace/core/internal';
import { serveTriple } from './call';
import { endWithResponse } from './response';
import { traceRouter, type Router } from './router';

export interface AdapterOptions {
  routes?(router: Router): void;
  readonly requestPathPrefix?: string;
  readonly fallback?: unknown;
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

  hasRoute({ url = '' }: IncomingMessage, prefix = ''): boolean {
    const [path] = url.split('?', 1);
    return this.router?.handlers?.some(({ requestPath }) => prefix + requestPath === path) ?? true;
  }

  /** For a request that is no call, which the library passes on to the app's other routes. */
  pass<T>(req: IncomingMessage, res: ServerResponse, handle: () => T): T {
    const isEdges = this.config.isFallback || resumeRequest(req) !== undefined;
    return isEdges ? handle() : this.serve(req, res, handle);
  }

  /**
   * The scope goes around the Node handler. Around an implementation it would not hold an async
   * generator, whose body runs wherever the library pulls from it.
   */
  serve<T>(req: IncomingMessage, res: ServerResponse, handle: () => T): T {
    // An HTTP edge that the app wrote is its own line too.
    if (this.config.isFallback && hasOwnEdge(req)) return handle();
    if (!claimSetUp(req, 'provider', this.settled)) return handle();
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
}
