import { overhang, type Span } from '../story/call';
import { exceptionAt, gistOf, isOwnBug } from '../story/exceptions';
import { best } from '../story/group-by';
import { CAUSED_BY } from '../story/headline';
import { SHORTEST_ECHO } from '../story/outcome';

/** The error that speaks for one service's part in a request. */
export interface Blame {
  readonly service: string;
  readonly error: string;
  /** The error of a call that began after the first, or else empty. */
  readonly laterError: string;
  /** The highest is the summary, where nothing tells which error came out. */
  readonly weight: number;
  readonly isLogged: boolean;
  readonly servedFailed: boolean;
  readonly sentFailed: boolean;
  readonly span: Span;
}

/** The outer error may be cut. */
const COMPARED = 60;

/**
 * The error that a request failed of. That is the first, unless the records show that another came
 * out: one that the outermost service repeats, and that was not itself passed on from below.
 * @param parts The outermost service's first.
 */
export function causeAmong(parts: Blame[]): Blame | undefined {
  const blames = parts.map((part, index) => {
    if (!part.laterError) return part;
    const outer = parts.slice(0, index).map(({ error, laterError }) => laterError || error);
    const isKept = isOnlyRepeated(outer, part.error, part.laterError);
    return isKept ? part : { ...part, error: part.laterError };
  });
  const failed = blames.filter(({ servedFailed }) => servedFailed);
  const outermost = blames.filter(({ service }) => service === failed[0]?.service);
  const origins = failed.filter(
    (blame) =>
      outermost.some((outer) => repeats(outer.error, blame.error)) && !isPassedOn(blame, failed),
  );
  // The service's own line, in another file, may say more than its record.
  const ofOrigins = blames.filter(({ service }) => origins.some((it) => it.service === service));
  // Whatever their clocks say, a callee's line comes before that of a caller which it failed.
  const ofCallees = failed.filter(
    (blame) =>
      blame.isLogged && failed.some(({ sentFailed }) => sentFailed) && !isPassedOn(blame, failed),
  );
  const likeliest = [ofOrigins, ofCallees].find(({ length }) => length) ?? blames;
  return best(likeliest, ({ weight }) => weight);
}

function isPassedOn(blame: Blame, failed: Blame[]): boolean {
  // Not every client records its calls.
  const below = failed.filter(
    ({ service, span }) => service !== blame.service && !overhang(blame.span, span),
  );
  return isOwnBug(blame.error)
    ? below.some((inner) => repeats(blame.error, inner.error))
    : blame.sentFailed || below.length > 0;
}

/** Whether the first error came out and not the later, as when a clean-up fails too. */
export const isOnlyRepeated = (outer: string[], first: string, later: string): boolean =>
  outer.some((text) => repeats(text, first)) && !outer.some((text) => repeats(text, later));

function repeats(outer: string, error: string): boolean {
  const [first = ''] = error.split(CAUSED_BY);
  const words = gistOf(first.slice(Math.max(0, exceptionAt(first)))).slice(0, COMPARED);
  return words.length >= SHORTEST_ECHO && outer.includes(words);
}
