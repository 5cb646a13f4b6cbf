import { ENVELOPES } from '../parse/envelopes/tools';
import { anyOf, fromLoggers } from '../parse/fields/loggers';
import { ERROR_WORDS } from '../parse/level';
import { encodeGbk } from './bytes/charset';
import { wordFinder } from './find-word';
import type { Wanted } from './source';

type Search = (from: number) => number;

/** A quick test of undecoded bytes, which every wanted record passes. */
export interface Probe {
  /** What is searched for, where that is a few fixed texts. */
  readonly needles: Buffer[];
  /**
   * Gives a search of `bytes` for the first hit from a position on, or Infinity. Positions only rise.
   * @param maySplit A container runtime may have split a line in the middle of a hit.
   */
  over(bytes: Buffer, maySplit: boolean): Search;
}

/** Past this many searches of each byte, one look at each word is quicker. */
const MOST_NEEDLES = 8;
const SPLIT_LINE = anyOf(ENVELOPES.map(({ split }) => split));

/** Without a probe, every line has to be parsed. */
export function probeFor(wanted: Wanted, encoding: string | undefined): Probe | undefined {
  if (wanted.kind === 'errors') return failureProbe();
  if (wanted.kind === 'text') return needleProbe(needlesOf(wanted.text, encoding));
  if (wanted.kind !== 'ids') return undefined;
  const words = wanted.ids.map((id) =>
    longest(id, wanted.ids.length > MOST_NEEDLES ? /[^\W_]+/g : WORD),
  );
  if (words.includes('')) return undefined;
  if (words.length <= MOST_NEEDLES) return needleProbe(words.map((word) => Buffer.from(word)));
  return wordProbe(words);
}

const WORD = /[\w.-]+/g;

const longest = (text: string, pattern: RegExp): string =>
  (text.match(pattern) ?? []).reduce((a: string, b) => (b.length > a.length ? b : a), '');

/** JSON may escape punctuation and colour codes may part words, so only one word is searched for. */
function needlesOf(text: string, encoding: string | undefined): Buffer[] {
  const [word, wide] = [longest(text, WORD), longest(text, /[\u2e80-\ud7ff]+/g)];
  if (word.length >= 4 || !wide || encoding) return word ? [Buffer.from(word)] : [];
  return formsOf(wide);
}

/** Characters outside ASCII, as UTF-8, as JSON's escapes and as GBK. */
function formsOf(wide: string): Buffer[] {
  const hex = Array.from(wide, (character) => character.charCodeAt(0).toString(16));
  const escaped = [hex, hex.map((code) => code.toUpperCase())].map((codes) => codes.join('\\u'));
  const gbk = encodeGbk(wide);
  return [...[wide, ...escaped].map((form) => Buffer.from(form)), ...(gbk ? [gbk] : [])];
}

function needleProbe(needles: Buffer[]): Probe | undefined {
  const over: Probe['over'] = (bytes, maySplit) =>
    earliest(
      (maySplit ? needles.flatMap(halves) : needles).map((needle) => needleSearch(needle, bytes)),
    );
  return needles.length ? { needles, over } : undefined;
}

/** Where a line is split inside a needle, one of its halves stays whole. */
function halves(needle: Buffer): Buffer[] {
  const middle = needle.length >> 1;
  return middle ? [needle.subarray(0, middle), needle.subarray(middle)] : [needle];
}

function wordProbe(words: string[]): Probe {
  const findWord = wordFinder(words);
  const over: Probe['over'] = (bytes, maySplit) =>
    earliest([
      (from) => findWord(bytes, from),
      ...(maySplit ? [patternSearch(SPLIT_LINE, bytes)] : []),
    ]);
  return { needles: [], over };
}

function failureProbe(): Probe {
  const isWide = (word: string): boolean => /\W/.test(word);
  const inAnyCase = (word: string): string[] => [
    word,
    word.toLowerCase(),
    word[0] + word.slice(1).toLowerCase(),
  ];
  const asBytes = (bytes: Buffer): string => bytes.toString('hex').replace(/../g, '\\x$&');
  const failure = [
    ...ERROR_WORDS.filter((word) => !isWide(word))
      .flatMap(inAnyCase)
      .map((word) => `${word}(?![a-z])`),
    ...ERROR_WORDS.filter(isWide).flatMap(formsOf).map(asBytes),
    String.raw`(?:[Ll]evel|lvl|[Ss]everity)\\*" ?: ?\\*"?(?:[56]\d|[0-3])\b`,
    anyOf(fromLoggers('failure')),
  ].join('|');
  return {
    needles: [],
    over: (bytes, maySplit) =>
      patternSearch(maySplit ? `${failure}|${SPLIT_LINE}` : failure, bytes),
  };
}

export function needleSearch(needle: Buffer, bytes: Buffer): Search {
  return (from) => {
    const at = bytes.indexOf(needle, from);
    return at < 0 ? Infinity : at;
  };
}

function patternSearch(source: string, bytes: Buffer): Search {
  const [text, pattern] = [bytes.toString('latin1'), new RegExp(source, 'g')];
  return (from) => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? Infinity;
  };
}

/** Each search runs again only when its last hit has been passed. */
export function earliest(searches: Search[]): Search {
  const pending = searches.map((search) => ({ search, at: -1 }));
  return (from) => {
    let first = Infinity;
    for (const one of pending) {
      if (one.at < from) one.at = one.search(from);
      first = Math.min(first, one.at);
    }
    return first;
  };
}
