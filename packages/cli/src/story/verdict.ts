import { calleeOf, errorOf, nameOf, ownSpanOf, spanOf, type Call } from './call';
import { isOwnBug, isRemote } from './exceptions';
import type { StoryRecord } from './order';
import { errorWordsOf, exceptionOf, finalErrorOf, hasSucceeded } from './outcome';
import { isTimeout, showsProgress, workOf } from './outcome';

// Whether a call failed, and whether its caller failed with it or got over it.

/** A callee's first line comes this soon after its caller's line about the call. */
const ANNOUNCED_MS = 15;
/** Calls after a failed one among which its retry is sought. */
const MOST_LATER = 200;

/** Each call is asked by all its siblings. */
const verdicts = new WeakMap<Call, boolean>();

export function hasFailed(call: Call): boolean {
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

/** Whether `text` repeats the call's error, which may have passed through it without a word. */
export function isRepeated(call: Call, text: string): boolean {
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

/** Two services can have one method. A callee that never answered could be either. */
export function wasRetried(failed: Call, parent: Call): boolean {
  const [name, callee] = [nameOf(failed), calleeOf(failed)];
  const isRetry = (call: Call): boolean =>
    !!name && nameOf(call) === name && (!callee || (calleeOf(call) ?? callee) === callee);
  return laterSuccess(failed, parent, isRetry);
}

/** A host's own retry has the place of the first attempt. */
export const wasRetriedInPlace = (failed: Call, parent: Call): boolean =>
  laterSuccess(failed, parent, ({ place }) => place === failed.place);

/** The parent made another call, or logged as if all were well. */
export function wentOnAfter(failed: Call, parent: Call): boolean {
  if (laterSuccess(failed, parent, () => true)) return true;
  const span = failed.caller?.span ?? ownSpanOf(failed) ?? spanOf(failed);
  const [first, last] = [parent.lines[0]?.time, parent.lines.findLast(showsProgress)?.time];
  if (!span || first === undefined || last === undefined) return false;
  if (last > span.end) return true;
  if (failed.caller) return false;
  // It ended in less time than the call took, and so did not wait for it.
  if ((parent.callee?.report.durationMs ?? Infinity) + 1 < lengthOf(failed)) return true;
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
export function isUnrelated(
  own: string,
  line: StoryRecord | undefined,
  child: Call,
  parent: Call,
): boolean {
  if (isRemote(own)) return false;
  if (isOwnBug(own)) return true;
  // What it logged after its own error is no sign that it got over the child's.
  const lines = line ? parent.lines.slice(0, parent.lines.indexOf(line)) : parent.lines;
  if (errorOf(child) !== undefined) return wentOnAfter(child, { ...parent, lines });
  // An exception that a callee throws is in its caller's stack, if only as a cause.
  return (!!line && !!exceptionOf(line)) || wentOnAfter(child, { ...parent, lines, children: [] });
}
