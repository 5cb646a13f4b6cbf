import { isFailure } from '../parse/record';
import { calleeOf, durationOf, errorOf, flatten, isSilent, overhang } from './call';
import { ownSpanOf, spanOf, type Call } from './call';
import { exceptionsIn, gistOf, unwrapped } from './exceptions';
import { best } from './group-by';
import { CAUSED_BY, cut, headline } from './headline';
import type { StoryRecord } from './order';
import { errorWordsOf, exceptionOf, finalErrorOf, hasSucceeded, isRetryOf } from './outcome';
import { isTimeout, isVague, lastErrorOf, showsProgress, wasGivenUp, workOf } from './outcome';

export interface Failure {
  /** Where it began. Without a tree, only the first error that was logged is known. */
  readonly call?: Call;
  readonly service?: string;
  readonly message: string;
  /** The request did not fail of it: as its records say, or as its later lines suggest. */
  readonly handled?: 'surely' | 'likely';
  /** It rests on log levels, or on the order of things. */
  readonly isGuess: boolean;
  /** It began with slowness, for which this service stopped waiting. */
  readonly gaveUp?: { readonly service?: string; readonly afterMs?: number };
}

/** Errors that a program makes by itself, and does not wrap another's in. */
const OWN_BUG = /NullPointer|ClassCast|IndexOutOfBounds|Arithmetic|\b(?:Type|Reference|Range)Error/;
/** What a client throws where the callee's own error did not come through. */
const REMOTE = /Rpc|Remot|Feign|RestClient|HttpServerError|Axios|\b5\d\d\b/;

/** A callee's first line comes this soon after its caller's line about the call. */
const ANNOUNCED_MS = 15;
/** Calls after a failed one among which its retry is sought. */
const MOST_LATER = 200;

export function findFailure(roots: Call[], records: StoryRecord[]): Failure | undefined {
  const [main] = roots;
  const didSucceed = !!main && hasSucceeded(main);
  // A callee that began again at 0 is a root too, and its caller may have got over its failure.
  const isWithin = (root: Call): boolean => !overhang(main && spanOf(main), spanOf(root));
  const failed = roots.find((root) => hasFailed(root) && !(didSucceed && isWithin(root)));
  if (failed) return descend(failed, errorOf(failed) === undefined && !hasFailedCall(failed));

  const calls = flatten(roots);
  const handled = didSucceed ? 'surely' : 'likely';
  const reported = calls.find((call) => errorOf(call) !== undefined);
  if (reported) return { ...descend(reported, false), handled };
  const first = records.find(isFailure);
  if (!first) return undefined;
  const call = calls.find(({ lines }) => lines.includes(first));
  const { service } = first;
  const known = call || didSucceed ? handled : undefined;
  return { call, service, message: headline(first), handled: known, isGuess: false };
}

const hasFailedCall = ({ children }: Call): boolean =>
  children.some((child) => errorOf(child) !== undefined);

/** Each call is asked by all its siblings. */
const verdicts = new WeakMap<Call, boolean>();

function hasFailed(call: Call): boolean {
  if (!verdicts.has(call)) verdicts.set(call, judge(call));
  return !!verdicts.get(call);
}

/** Where no side says whether it failed, the lines do, or else the calls below. */
function judge(call: Call): boolean {
  if (errorOf(call) !== undefined) return true;
  if (hasSucceeded(call)) return false;
  if (finalErrorOf(call)) return true;
  return call.children.some(
    (child) =>
      hasFailed(child) &&
      (errorOf(child) === undefined ? !wentOnAfter(child, call) : !wasRetried(child, call)),
  );
}

/**
 * Follows the failure down from a call that failed.
 * @param above The error that came out of it, for a call that tells of none itself.
 */
function descend(call: Call, isGuess: boolean, above = ''): Failure {
  if (wasGivenUp(call)) {
    const gaveUp = { service: call.caller?.record.service, afterMs: durationOf(call) };
    return slowness(call, call.caller?.report.error ?? '', isGuess || !call.callee, gaveUp);
  }
  // It answered well, and the answer was lost on the way.
  if (call.callee && hasSucceeded({ ...call, caller: undefined })) return failureAt(call, isGuess);

  const reported = isVague(errorOf(call)) ? undefined : errorOf(call);
  const line = reported === undefined ? lastErrorOf(call) : finalErrorOf(call);
  const end = call.callee?.span?.end ?? Infinity;
  const awaited = call.children.filter(
    (child) => !hasSucceeded(child) && (child.caller?.span?.end ?? 0) <= end + 2,
  );
  const last = (calls: Call[]): Call | undefined => best(calls.toReversed(), endOf);
  const repeatedIn = (text = ''): Call[] => awaited.filter((child) => isRepeated(child, text));
  const said = reported ?? line?.message ?? above;
  const repeated =
    last(repeatedIn(said)) ??
    last(repeatedIn(line?.message).filter((child) => !wentOnAfter(child, call)));
  if (repeated) return descend(repeated, isGuess || errorOf(repeated) === undefined, said);

  const stalled = line && isTimeout(headline(line)) ? stalledChild(call, line) : undefined;
  if (line && stalled) return slowness(stalled, headline(line), true, { service: line.service });

  const cause = last(awaited.filter(hasFailed));
  if (!cause || wasRetried(cause, call)) return failureAt(call, isGuess);
  const own = reported ?? (line && headline(line));
  if (own !== undefined && isUnrelated(own, line, cause, call)) return failureAt(call, isGuess);
  return descend(cause, isGuess || reported !== undefined || errorOf(cause) === undefined);
}

/** A caller's spans are on one clock. Without them, the later place ends later. */
const endOf = ({ caller }: Call): number => caller?.span?.end ?? 0;

/** Whether `text` repeats the call's error, which may have passed through it without a word. */
function isRepeated(call: Call, text: string): boolean {
  const words = errorWordsOf(call);
  if (words.length) return words.some((some) => hasWords(text, some));
  if (isTimeout(call.caller?.report.error) && isTimeout(text.slice(0, 1000))) return true;
  return call.children.some((child) => !hasSucceeded(child) && isRepeated(child, text));
}

function hasWords(text: string, words: string): boolean {
  for (let at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + 1)) {
    if (!/\w/.test(text[at - 1] ?? '')) return true;
  }
  return false;
}

/** Whether the parent made a call after `failed` that went well and passes `test`. */
function laterSuccess(failed: Call, { children }: Call, test: (call: Call) => boolean): boolean {
  const end = Math.floor(failed.caller?.span?.end ?? -Infinity);
  const from = children.indexOf(failed) + 1;
  return children
    .slice(from, from + MOST_LATER)
    .some(
      (call) => (call.caller?.span?.start ?? Infinity) >= end && test(call) && !hasFailed(call),
    );
}

const wasRetried = (failed: Call, parent: Call): boolean =>
  laterSuccess(failed, parent, (call) => isRetryOf(call, failed));

/** The parent made another call, or logged as if all were well. */
function wentOnAfter(failed: Call, parent: Call): boolean {
  if (laterSuccess(failed, parent, () => true)) return true;
  const span = failed.caller?.span ?? ownSpanOf(failed) ?? spanOf(failed);
  const [first, last] = [parent.lines[0]?.time, parent.lines.findLast(showsProgress)?.time];
  if (!span || first === undefined || last === undefined) return false;
  if (last > span.end) return true;
  if (failed.caller) return false;
  // The callee's clock may be ahead. The parent's lines leave room for the call, and the last of
  // them does not announce it.
  const isAnnounced = span.start >= last && span.start <= last + ANNOUNCED_MS;
  return last - first > lengthOf(failed) && !isAnnounced;
}

/** At least, and whatever the clocks. Of a service with no logs, only its failed calls are known. */
const lengthOf = (call: Call): number =>
  call.children.reduce(
    (most, child) => (calleeOf(call) || !hasFailed(child) ? most : Math.max(most, lengthOf(child))),
    workOf(call),
  );

/** Whether the parent's error, which does not repeat the child's, is a new one. */
function isUnrelated(
  own: string,
  line: StoryRecord | undefined,
  child: Call,
  parent: Call,
): boolean {
  if (REMOTE.test(own)) return false;
  if (OWN_BUG.test(own)) return true;
  // What it logged after its own error is no sign that it got over the child's.
  const lines = line ? parent.lines.slice(0, parent.lines.indexOf(line)) : parent.lines;
  if (errorOf(child) !== undefined) return wentOnAfter(child, { ...parent, lines });
  // An exception that a callee throws is in its caller's stack, if only as a cause.
  return (!!line && !!exceptionOf(line)) || wentOnAfter(child, { ...parent, lines, children: [] });
}

/** The callee behind a timeout that only a line tells of: one at work for most of the wait, or after it. */
function stalledChild({ children, lines }: Call, timeout: StoryRecord): Call | undefined {
  const before = lines.slice(0, lines.indexOf(timeout)).findLast(showsProgress)?.time;
  const slowest = best(
    children.filter(({ caller }) => !caller),
    workOf,
  );
  if (!slowest || timeout.time === undefined) return undefined;
  const isLong = before !== undefined && workOf(slowest) > 0.8 * (timeout.time - before);
  const span = ownSpanOf(slowest);
  return isLong || (span && span.start < timeout.time && span.end > timeout.time)
    ? slowest
    : undefined;
}

/** A callee may itself have been waiting. */
function slowness(call: Call, error: string, isGuess: boolean, gaveUp: Failure['gaveUp']): Failure {
  const waitedFor = (child: Call): number => durationOf(child) ?? workOf(child);
  const deadline = (ownSpanOf(call)?.start ?? 0) + (gaveUp?.afterMs ?? Infinity);
  const inTime = call.children.filter(({ caller }) => (caller?.span?.start ?? 0) <= deadline);
  const slowest = best(inTime, waitedFor);
  if (slowest && waitedFor(slowest) > (workOf(call) || waitedFor(call)) / 2) {
    return slowness(slowest, error, isGuess, gaveUp);
  }
  return { call, service: calleeOf(call), message: unwrapped(error), isGuess, gaveUp };
}

function failureAt(call: Call, isGuess: boolean): Failure {
  const line = lastErrorOf(call);
  const reported = errorOf(call);
  const isCallees = call.callee?.report.error !== undefined || (!reported && !isSilent(call));
  const isLogged = !!line && !hasSucceeded({ ...call, caller: undefined });
  const service = isCallees || isLogged ? calleeOf(call) : undefined;
  if (line && isVague(reported)) return { call, service, message: headline(line), isGuess };
  const error = unwrapped(reported ?? '') || (reported ?? '');
  // A record has no causes, but the line that logged the same error has.
  const isSame = line?.message.includes(gistOf(error).slice(0, 80));
  const { root } = exceptionsIn(line && isSame ? line.message.split('\n') : []);
  const cause = root && !error.includes(root) ? CAUSED_BY + cut(root) : '';
  return { call, service, message: error + cause, isGuess };
}
