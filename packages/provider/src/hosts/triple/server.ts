import type { IncomingMessage, ServerResponse } from 'node:http';
import { bindEmitter, claimantOf, wrapFunction } from '@dubbo-trace/core/host-tools';
import { claimSetUp, hasOwnEdge, resumeRequest, type Config } from '@dubbo-trace/core/internal';
import { serveTriple } from './call';
import { endWithResponse, isFramed } from './response';
import { traceRouter, type Router } from './router';

export interface AdapterOptions {
  routes?(router: Router): void;
  readonly requestPathPrefix?: string;
  readonly fallback?: unknown;
}

const isCall = (req: IncomingMessage): boolean =>
  isFramed(req) || 'tri-protocol-version' in req.headers;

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

  /** For a request that no route here matches, which the library passes on to the app's others. */
  pass<T>(req: IncomingMessage, res: ServerResponse, handle: () => T): T {
    const isEdges = this.config.isFallback || resumeRequest(req) !== undefined;
    if (!isEdges) return this.serve(req, res, handle, !isCall(req));
    this.watchUnrouted(req, res);
    return handle();
  }

  /** Another adapter or route may yet take a call. Only a 404 tells that its method is unknown. */
  watchUnrouted(req: IncomingMessage, res: ServerResponse): void {
    if (!isCall(req)) return;
    let isEnding = false;
    res.end = wrapFunction(res.end, (end, args) => {
      if (isEnding || res.statusCode !== 404 || claimantOf(req, 'provider')) return end();
      isEnding = true;
      return this.serve(req, res, () => Reflect.apply(res.end, res, args));
    });
  }

  /**
   * The scope goes around the Node handler. Around an implementation it would not hold an async
   * generator, whose body runs wherever the library pulls from it.
   */
  serve<T>(req: IncomingMessage, res: ServerResponse, handle: () => T, isPage = false): T {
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
    endWithResponse(served, req, res, isPage);
    return run(handle);
  }
}
