import { MAX_GROUPS } from '../limits';
import { exceptionAt, gistOf } from '../story/exceptions';
import { CAUSED_BY } from '../story/headline';
import { withoutNumbers } from '../story/likeness';
import type { Request } from './requests';

/** Requests with one cause. */
export interface Group {
  /** With `*` for each id or number that differs among them. */
  cause: string;
  count: number;
  /** Those that had the error and went on to succeed. */
  recovered: number;
  /** The latest, whose logs are the least likely to be gone. */
  traceId: string;
  first?: number;
  last?: number;
  /** Where the error was logged, or else all that the requests passed. */
  readonly services: Set<string>;
}

const OTHERS = `(causes past the limit of ${MAX_GROUPS})`;
/** A summary's parts are cut, at a point that the length of an id can move. */
const COMPARED = 90;
/** A status is a kind of error, and not a number that varies. */
const STATUS =
  /(?<=\b(?:HTTP|status(?: ?code)?|answered|responded(?: with)?)[ :=]{1,2})[45]\d\d\b(?![.-]\d| ?ms)/gi;

/** Takes requests earliest first, and gives the largest group first. */
export function groupByCause(requests: Iterable<Request>): Group[] {
  const groups = new Map<string, Group>();
  const types = new Map<string, string>();
  for (const { traceId, start, summary, services, failedIn, succeeded } of requests) {
    let cause = causeIn(summary);
    let key = keyOf(cause, types);
    if (groups.size >= MAX_GROUPS && !groups.has(key)) cause = key = OTHERS;
    const group = groups.get(key) ?? {
      cause,
      count: 0,
      recovered: 0,
      traceId,
      services: new Set<string>(),
    };
    groups.set(key, group);
    if (cause !== group.cause) group.cause = inCommon(group.cause, cause);
    group.count++;
    if (failedIn && succeeded) group.recovered++;
    group.traceId = traceId;
    group.first ??= start;
    group.last = start ?? group.last;
    for (const service of failedIn ? [failedIn] : services) group.services.add(service);
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}

/** The exception, whatever words it was logged with; or else the message without its fields. */
function causeIn(summary: string): string {
  const [first = '', ...causes] = summary.split(CAUSED_BY);
  const [words = ''] = first.slice(Math.max(0, exceptionAt(first))).split(/ {2}(?=[\w.-]+=)/);
  return [words, ...causes].join(CAUSED_BY);
}

/**
 * Node's records have an error's words without its type, and a caller gets them as a plain Error.
 * Those join the first type that has the same words.
 * @param types That type, by the words.
 */
function keyOf(cause: string, types: Map<string, string>): string {
  const gist = gistOf(cause);
  const type = cause.slice(0, cause.length - gist.length).replace(/^Error: /, '');
  const words = wordsOf(gist);
  if (type && !types.has(words) && types.size < MAX_GROUPS) types.set(words, type);
  return type === types.get(words) ? words : type + words;
}

const wordsOf = (cause: string): string =>
  cause
    .split(CAUSED_BY)
    .map((part) => withoutNumbers(part).slice(0, COMPARED) + (part.match(STATUS)?.[0] ?? ''))
    .join('\n');

function inCommon(known: string, other: string): string {
  const words = new Set<string>();
  withoutNumbers(other, (word) => (words.add(word), word));
  return withoutNumbers(known, (word) => (words.has(word) ? word : '*'));
}
