import { format, type UrlObject } from 'node:url';
import { claim, hostList, parseUrl } from '@dubbo-trace/core/host-tools';
import { traceFetch } from '@dubbo-trace/http';
import { runFor } from './context-traces';
import type { EggApp } from './egg-app';
import type { Settings } from './egg-options';

interface RequestOptions {
  readonly method?: string;
  readonly type?: string;
  readonly headers?: object | undefined;
}

type Callback = (error: unknown, data?: unknown, response?: unknown) => void;

export interface HttpClient {
  /** On urllib 2 only. urllib 4 never sends the headers of `config.httpclient.request`. */
  readonly defaultArgs?: RequestOptions;
  /** Egg 2 also takes a callback, last. */
  request(url: unknown, options?: RequestOptions | Callback, ...rest: unknown[]): unknown;
}

interface Init {
  readonly method: string | undefined;
  readonly headers: object;
  send(headers: object): Promise<unknown>;
}

/** As urllib reads it. A URL that cannot be read is left for urllib to report. */
function urlOf(url: unknown): URL | undefined {
  try {
    const text = typeof url === 'string' ? url : format(url as UrlObject);
    return parseUrl(/^https?:\/\//i.test(text) ? text : `http://${text}`);
  } catch {
    return undefined;
  }
}

/** urllib quotes the body that it could not parse, which is not for a record. */
function rethrowForRecord(error: unknown): never {
  const { name } = Object(error) as Error;
  throw name === 'JSONResponseFormatError' ? { name, message: 'The response is not JSON' } : error;
}

/** Sends the context with requests to `curlHosts`. Any other request is passed on untouched. */
export function traceCurl(client: HttpClient, settings: Settings): void {
  const isListed = hostList(settings.curlHosts);
  // A request is traced as a fetch is; urllib's result has the `status` that a Response has.
  const traced = traceFetch(
    async (_url: string, init?: Init) => init?.send(init.headers).catch(rethrowForRecord),
    settings.http,
  );
  const { request } = client;

  client.request = (...args) => {
    const [target, given, ...rest] = args;
    const url = urlOf(target);
    if (!url || !isListed(url)) return request.apply(client, args);
    const [options, callback] = typeof given === 'function' ? [undefined, given] : [given, rest[0]];
    // A request's headers replace the configured ones, so ours alone would drop those.
    const { type, method, headers } = { ...client.defaultArgs, ...options };
    let result: unknown;

    async function send(sent: object): Promise<unknown> {
      const own = { ...options, headers: sent };
      if (typeof callback !== 'function')
        return (result = request.call(client, target, own, ...rest));
      return new Promise((resolve, reject) => {
        const answer: Callback = (...parts) => {
          if (parts[0]) reject(parts[0]);
          else resolve(parts[2]);
          callback(...parts);
        };
        result = request.call(client, target, own, answer);
        // Egg 3 and 4 ignore the callback.
        if (result) resolve(result);
      });
    }

    const ended = traced(url.href, { method: type ?? method, headers: headers ?? {}, send });
    // The caller gets urllib's own error, not the record's.
    const outcome = ended.catch(
      (error: unknown) => result ?? (callback ? undefined : Promise.reject(error)),
    );
    return callback && !result ? undefined : outcome;
  };
}

/** Keeps `ctx.curl` in the trace of its `ctx`, whoever calls it. */
export function traceContextCurl(app: EggApp): void {
  // A request's option `ctx` is no guide: Egg 3 leaves it in an object that the app may use again.
  const client = app.ContextHttpClient.prototype;
  if (!claim(client, 'egg-context')) return;
  const { curl } = client;
  client.curl = function (...args) {
    return runFor(this.app, this.ctx, () => curl.apply(this, args));
  };
}
