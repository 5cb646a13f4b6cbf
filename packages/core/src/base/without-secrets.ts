/** Longer than any URL that a server takes, and short enough for the patterns to stay quick. */
const MAX_LENGTH = 8192;

/** In `//user:password@host`, a password that nobody escaped may hold any character. */
const USER_INFO = /\/\/([^\s/?#:[]{0,256}:(?!\d*(?:[/?#\s]|$)).*|[^\s/?#]*)@(\S*)/g;

/** After a `?`, the last `@` may be that of an address in the query. */
const withoutUserInfo = (_: string, userInfo: string, rest: string): string =>
  userInfo.includes('?') ? '//...' : `//${rest}`;

/** `/pay?TOKEN`, `?token=TOKEN`, `#token=TOKEN`, `;jsessionid=TOKEN` or JDBC's `;password=TOKEN`. */
const QUERY_START = /\?(?<=\/[^\s?]{0,1024}\?)(?=\S)|[?#][\w.%[\]-]+=|;(?:jsessionid|password)=/i;
/** A query that nobody escaped may hold spaces, so it runs to its last parameter. */
const QUERY_REST = /(?:.*&[\w.%[\]-]+=)?(?:\S*[^\s"')\],.;:])?/;
const QUERY = new RegExp(`(?:${QUERY_START.source})${QUERY_REST.source}`, 'gi');

/**
 * undici's `Headers.append: "TOKEN" is an invalid header value`, and grpc-js's
 * `Metadata string value "TOKEN" contains illegal characters`.
 */
const QUOTED_HEADER = /^([^"]*)".*" (?=is an invalid header |contains illegal characters)/s;
/** node-fetch's `TOKEN is not a legal HTTP header value`. */
const BARE_HEADER = /^(\w*Error: )?.* (?=is not a legal HTTP header )/s;

/**
 * undici's `Failed to parse URL from URL` and `… a URL that includes credentials: URL`. There the
 * URL is as the caller wrote it, with any spaces and line breaks, and runs to the end.
 */
const RAW_URL = /(?<=parse URL from |includes credentials: )(\w+:\/\/|\/\/)?(.*)/s;

function withoutRawSecrets(_: string, scheme = '', rest: string): string {
  const [address = ''] = rest.split(/[?#]/, 1);
  const hasUserInfo = /^[^/]*[:@]/.test(address) && rest.includes('@');
  if (!hasUserInfo) return scheme + address;
  // An `@` after the `?` may end the password, or be in the query.
  return (
    scheme +
    (rest.includes('@', address.length) ? '...' : address.slice(address.lastIndexOf('@') + 1))
  );
}

/**
 * For text that we write by ourselves, such as an error's message that the app may never have
 * logged. It leaves out the password and query of each URL, and the text of a refused header.
 */
export const withoutSecrets = (text: string): string =>
  text
    .replace(QUOTED_HEADER, '$1"..." ')
    .replace(BARE_HEADER, '$1"..." ')
    .slice(0, MAX_LENGTH)
    .replace(RAW_URL, withoutRawSecrets)
    .replace(USER_INFO, withoutUserInfo)
    .replace(QUERY, '');
