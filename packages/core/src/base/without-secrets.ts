/** Longer than any URL that a server takes, and short enough for the patterns to stay quick. */
const MAX_LENGTH = 8192;

/** In `//user:password@host`, a password that nobody escaped may hold any character. */
const USER_INFO = /\/\/([^\s/?#:[]{0,256}:(?!\d*(?:[/?#\s]|$)).*|[^\s/?#]*)@(\S*)/g;

/** After a `?`, the last `@` may be that of an address in the query. */
const withoutUserInfo = (_: string, userInfo: string, rest: string): string =>
  userInfo.includes('?') ? '//...' : `//${rest}`;

/** `/pay?TOKEN`, `?token=TOKEN`, `#token=TOKEN` or `;jsessionid=TOKEN`. */
const QUERY_START = /\?(?<=\/[^\s?]{0,1024}\?)(?=\S)|[?#][\w.%[\]-]+=|;jsessionid=/i;
/** A query that nobody escaped may hold spaces, so it runs to its last parameter. */
const QUERY_REST = /(?:.*&[\w.%[\]-]+=)?(?:\S*[^\s"')\],.;:])?/;
const QUERY = new RegExp(`(?:${QUERY_START.source})${QUERY_REST.source}`, 'gi');

/**
 * undici's `Headers.append: "TOKEN" is an invalid header value`, and grpc-js's
 * `Metadata string value "TOKEN" contains illegal characters`.
 */
const QUOTED_HEADER = /^([^"]*)".*" (?=is an invalid header value|contains illegal characters)/s;
/** node-fetch's `TOKEN is not a legal HTTP header value`. */
const BARE_HEADER = /^(\w*Error: )?.* (?=is not a legal HTTP header value)/s;

/**
 * For text that we write by ourselves, such as an error's message that the app may never have
 * logged. It leaves out the password and query of each URL, and the value of a refused header.
 */
export const withoutSecrets = (text: string): string =>
  text
    .slice(0, MAX_LENGTH)
    .replace(QUOTED_HEADER, '$1"..." ')
    .replace(BARE_HEADER, '$1"..." ')
    .replace(USER_INFO, withoutUserInfo)
    .replace(QUERY, '');
