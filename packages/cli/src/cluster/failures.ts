import { isObject, textAt, type JsonObject } from '../parse/json';
import { MAX_ANSWER_BYTES, TIMEOUT_MS } from './limits';

export const CREDENTIALS =
  'DUBBO_TRACE_ES_USER and DUBBO_TRACE_ES_PASSWORD, or DUBBO_TRACE_ES_API_KEY';

export const NO_INDEX = 'no index matches; check the pattern at the end of the URL';

export const isBusy = (status: number): boolean => [429, 502, 503, 504].includes(status);

/** The cluster, or what stands in front of it, answered with something else than was asked for. */
export class Refusal extends Error {
  readonly status: number;
  readonly retryAfterMs?: number;
  /** The cluster's own account, with a `type` and perhaps an `index`. */
  readonly detail: JsonObject;

  constructor(response: Response, answer: JsonObject | undefined, hasCredentials: boolean) {
    const error = isObject(answer?.error) ? answer.error : {};
    const [detail = error] = Array.isArray(error.root_cause)
      ? error.root_cause.filter(isObject)
      : [];
    super(refused(response.status, detail, hasCredentials));
    this.status = response.status;
    this.detail = detail;
    const seconds = response.headers.get('retry-after') ?? '';
    if (/^\d+$/.test(seconds)) this.retryAfterMs = Number(seconds) * 1000;
  }
}

export class TooLarge extends Error {
  constructor() {
    super(`an answer passed ${MAX_ANSWER_BYTES / 2 ** 20} MiB, so the rest was not searched`);
  }
}

function refused(status: number, detail: JsonObject, hasCredentials: boolean): string {
  const reason = textAt(detail, 'reason', 'type')?.slice(0, 300);
  if (status === 401) return `refused (401); ${hasCredentials ? 'check' : 'set'} ${CREDENTIALS}`;
  if (status === 403) {
    return `refused (403): ${reason ?? 'forbidden'}; the user needs to read these indices`;
  }
  if (detail.type === 'index_not_found_exception') return NO_INDEX;
  if (reason && status === 429) return `the cluster is busy (429): ${reason}; try again later`;
  if (reason) return `the search failed (${status}): ${reason}`;
  if (status === 504) {
    return 'a proxy gave up waiting for the cluster (504); narrow the index pattern, or try again later';
  }
  if (isBusy(status)) {
    return `a proxy is busy, or cannot reach the cluster behind it (${status}); try again later`;
  }
  if (status === 413)
    return "a proxy refused a query for its size (413); give the cluster's own URL";
  return `the answer (${status}) is not a search's; give the cluster's own URL, not a dashboard's`;
}

/** Words what `fetch` threw. */
export function unreachable(error: Error, host: string): string {
  if (error.name === 'TimeoutError') {
    return `no answer in ${TIMEOUT_MS / 1000} s; narrow the index pattern`;
  }
  const cause = (error.cause ?? error) as NodeJS.ErrnoException & { cert?: JsonObject };
  const { code = '', message, cert = {} } = cause;
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    const names = textAt(cert, 'subjectaltname', 'subject.CN')?.replace(/DNS:|IP Address:/g, '');
    return `its certificate is for ${names ?? 'another name'}, not for ${host}; put that name in the URL`;
  }
  if (code === 'CERT_HAS_EXPIRED' || code === 'CERT_NOT_YET_VALID') {
    return `its certificate is out of date (${code}); have it renewed, or check this machine's clock`;
  }
  if (/CERT|SELF_SIGNED|VERIFY/.test(code) && !code.includes('ALERT')) {
    return `its certificate is not trusted (${code}); name its CA's file in NODE_EXTRA_CA_CERTS`;
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
    return 'it does not speak TLS on this port; try http://';
  }
  return `cannot be reached (${code || message}); check the host, the port and http or https`;
}
