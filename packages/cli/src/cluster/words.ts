/**
 * How closely a query looks at an index's terms: for whole ones, also for their beginnings and for
 * what follows a label, or anywhere inside them, which reads every term.
 */
export type Depth = 'whole' | 'words' | 'inside';

// The standard analyzer never splits these. Chinese and Japanese it splits at every character.
const LETTERS = String.raw`(?:(?![\u0e00-\u0eff\u2e80-\u9fff\uf900-\uffef])[\p{L}\d_])+`;
const WORD = new RegExp(String.raw`${LETTERS}(?:(?<=\d)\.(?=\d)${LETTERS})*`, 'gu');
const IDEOGRAPH = /\p{Ideographic}/gu;
const LONGEST_WORD = 128;

/**
 * What the analyzer leaves joined to the front of a word: a label or a package, as in
 * `orderNo:A1018` and `java.lang.Error`, or the end of a colour code, as in `1;31mERROR`.
 * Few terms begin like this, so the cluster need not read them all.
 */
const JOINED = '([a-zA-Z_.]+[.:]|([01];)?[0-9][0-9]?m)?';

/** The parts of a text that each lie within one term of an index, longest first. */
export const wordsOf = (text: string): string[] =>
  [...new Set([...(text.match(WORD) ?? []), ...(text.match(IDEOGRAPH) ?? [])])]
    .map((word) => word.slice(0, LONGEST_WORD))
    .sort((a, b) => b.length - a.length);

/** Spells a text so that none of it is an operator of a regular expression or of `query_string`. */
export const asLiteral = (text: string): string => text.replace(/[^\p{L}\d_]/gu, '\\$&');

/** For `query_string`: one pattern for the terms with any of these words, or none at that depth. */
export function termPatterns(words: string[], depth: Depth): string[] {
  if (depth === 'whole' || words.length === 0) return [];
  // Text is indexed in lower case, and a keyword as it is.
  const spellings = new Set(words.flatMap((word) => [word, word.toLowerCase()]).map(asLiteral));
  return [`/${depth === 'inside' ? '.*' : JOINED}(${[...spellings].join('|')}).*/`];
}
