import { setTimeout as sleep } from 'node:timers/promises';
import { parseObject, type JsonObject } from '../parse/json';
import { CREDENTIALS, isBusy, Refusal, TooLarge, unreachable } from './failures';
import { MAX_ANSWER_BYTES, TIMEOUT_MS } from './limits';

export type Environment = Record<string, string | undefined>;

export interface Cluster {
  /** The URL as given, without anything secret. */
  readonly name: string;
  readonly index: string;
  /** Asks again, twice, while the cluster or its proxy is busy. */
  request(method: string, path: string, body?: object): Promise<JsonObject>;
  /** For a request that may have taken effect though its answer was lost. */
  requestOnce(method: string, path: string, body?: object): Promise<JsonObject>;
}

const PAUSES_MS = [250, 1000];
const LONGEST_PAUSE_MS = 10_000;

export const isClusterUrl = (path: string): boolean => /^https?:\/\//i.test(path);

/** @param address `https://host:9200/logs-*`; a proxy's own path may come before the index. */
export function clusterAt(address: string, env: Environment): Cluster {
  // A password may have a slash, and would then be read as a port and a path.
  if (/^[^/]*\/\/[^/]*(?::.*)?@/s.test(address)) {
    throw new Error(`a URL must not hold credentials, which others can see; set ${CREDENTIALS}`);
  }
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const [, prefix, index] = /^(.*)\/([^/]+)\/?$/.exec(url?.pathname ?? '') ?? [];
  if (!url || !index || url.search || /^_(?!all$)/.test(index)) {
    throw new Error("a cluster's URL must end in an index pattern, as in https://host:9200/logs-*");
  }
  const authorization = authorizationFrom(env);
  const headers = { 'content-type': 'application/json', ...(authorization && { authorization }) };

  const requestOnce: Cluster['request'] = async (method, path, body) => {
    const init = {
      method,
      headers,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
      // A redirect is not followed, so the credentials go to this host alone.
      redirect: 'manual' as const,
    };
    const [response, text] = await fetch(`${url.origin}${prefix}/${path}`, init)
      .then(async (response) => [response, await textOf(response)] as const)
      .catch((error: Error) => {
        throw error instanceof TooLarge ? error : new Error(unreachable(error, url.hostname));
      });
    const answer = parseObject(text);
    if (response.status === 200 && answer) return answer;
    throw new Refusal(response, answer, !!authorization);
  };

  const request: Cluster['request'] = async (...what) => {
    for (const pause of PAUSES_MS) {
      try {
        return await requestOnce(...what);
      } catch (error) {
        if (!(error instanceof Refusal && isBusy(error.status))) throw error;
        await sleep(Math.min(error.retryAfterMs ?? pause, LONGEST_PAUSE_MS));
      }
    }
    return requestOnce(...what);
  };
  return { name: url.origin + url.pathname, index, request, requestOnce };
}

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > MAX_ANSWER_BYTES) throw new TooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function authorizationFrom(env: Environment): string | undefined {
  const key = env.DUBBO_TRACE_ES_API_KEY?.trim();
  const { DUBBO_TRACE_ES_USER: user, DUBBO_TRACE_ES_PASSWORD: password } = env;
  // fetch would quote a bad header in its error.
  if (key && !/^[\w+/=-]+$/.test(key)) {
    throw new Error(
      "DUBBO_TRACE_ES_API_KEY must be the key's base64 form, which is called `encoded`",
    );
  }
  if (key) return `ApiKey ${key}`;
  if (password && !user) throw new Error('DUBBO_TRACE_ES_PASSWORD needs DUBBO_TRACE_ES_USER');
  return user ? `Basic ${Buffer.from(`${user}:${password ?? ''}`).toString('base64')}` : undefined;
}
