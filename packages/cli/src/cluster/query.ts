import { ERROR_WORDS } from '../parse/level';
import { hasAnyValue, hasOtherValue, hasPhrase, matchesAll, queriesOf, type Test } from './clauses';
import { holdsId, holdsLevel, holdsProse, type Fields } from './fields';
import { asLiteral, termPatterns, wordsOf, type Depth } from './words';

/** A regular expression may have 1,000 characters. */
const MOST_PATTERN = 800;
const MOST_WORDS = 3;
/** An id's end tells it from most others, and each shard takes long to compile a long pattern. */
const ID_END = 12;
/** JSON's own words, which are in no string. */
const LITERAL = /^(?:true|false|null)$/;
const NUMBER = /^\d+(?:\.\d+)?$/;

const stringsOf = ({ text, keywords }: Fields): string[] => [...new Set([...text, ...keywords])];

/** Queries that between them match the documents with this text or id. */
export function textQueries(text: string, fields: Fields, depth: Depth): object[] {
  const strings = stringsOf(fields);
  // Shippers map thousands of keywords, and a pattern costs every shard an automaton for each.
  const likely = new Set([
    ...fields.text,
    ...strings.filter(holdsProse),
    ...strings.filter(holdsId),
  ]);
  const hasWords = (words: string[]): Test =>
    matchesAll(
      words.slice(0, MOST_WORDS).flatMap((word) => termPatterns([word], depth)),
      depth === 'inside' ? strings : [...likely],
    );
  const tests = [hasPhrase(text, [...strings, ...fields.others])];
  if (depth === 'words') {
    tests.push(matchesAll([`/${asLiteral(text.slice(0, MOST_PATTERN / 2))}.*/`], fields.keywords));
  }
  // A line of JSON that was shipped as text may spell 库 as \u5e93.
  const escaped = text.replace(
    /[\u0080-\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (escaped !== text) tests.push(hasWords(wordsOf(escaped)));

  // A record's text has its keys, as in `order=A1018`, and the index has only their values.
  const words = wordsOf(text);
  const mayHaveKeys = words.length === 1 || /[="]| {2}/.test(text);
  const keys = [...strings, ...fields.numbers, ...fields.dates, ...fields.others];
  const keysWith = (word: string): string[] =>
    mayHaveKeys ? keys.filter((name) => name.includes(word)) : [];
  const values = words.filter((word) => keysWith(word).length === 0 && !LITERAL.test(word));
  const [longest = ''] = values.length ? values : words;
  tests.push(hasWords(values.length ? values : words));
  if (values.length === 0)
    tests.push(hasAnyValue(words.map(keysWith).find(({ length }) => length) ?? []));
  else if (values.length < words.length) tests.push(hasPhrase(longest, strings));
  if (NUMBER.test(longest)) tests.push(hasPhrase(longest, fields.numbers));
  return queriesOf(tests);
}

/**
 * Queries for the records of many requests. A record's own id is in its text, or in a field named for it.
 * @param key The fleet's own name for that field.
 */
export function* idQueries(
  ids: readonly string[],
  fields: Fields,
  depth: Depth,
  key?: string,
): Generator<object> {
  const isLikely = (name: string): boolean =>
    holdsId(name) || holdsProse(name) || (!!key && `.${name}`.endsWith(`.${key}`));
  const [strings, numbers] = [stringsOf(fields).filter(isLikely), fields.numbers.filter(isLikely)];
  for (const batch of batchesOf(ids)) {
    // One word is not enough: every UUID of version 1 from a host ends in the same.
    const words = batch.map((id) =>
      wordsOf(id).map((word) => (depth === 'inside' ? word.slice(-ID_END) : word)),
    );
    const length = Math.min(MOST_WORDS, Math.max(...words.map(({ length }) => length)));
    const nth = (n: number): string[] => words.flatMap((own) => own[n] ?? own.at(-1) ?? []);
    const patterns = Array.from({ length }, (_, n) => termPatterns(nth(n), depth)).flat();
    yield* queriesOf([
      ...batch.map((id) => hasPhrase(id, NUMBER.test(id) ? [...strings, ...numbers] : strings)),
      matchesAll(patterns, strings),
    ]);
  }
}

function* batchesOf(ids: readonly string[]): Generator<string[]> {
  let [batch, length] = [[] as string[], 0];
  for (const id of ids) {
    const needs = (asLiteral(id).length + 1) * (id === id.toLowerCase() ? 1 : 2);
    if (length + needs > MOST_PATTERN) {
      yield batch;
      [batch, length] = [[], 0];
    }
    batch.push(id);
    length += needs;
  }
  yield batch;
}

const CALM_WORDS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'WARNING'].flatMap((word) => [
  word,
  word.toLowerCase(),
]);
/** With syslog's and pino's numbers. */
const CALM_LEVELS = [...CALM_WORDS, ...[4, 5, 6, 7, 10, 20, 30, 40].map(String)];
/** OpenTelemetry's. */
const CALM_SEVERITIES = [1, 5, 9, 13].map(String);
/** Failures that JSON gives as a number, where the shipper left it as text. */
const FAILED_IN_A_LINE = Object.entries({
  level: [50, 60, 0, 1, 2, 3],
  severityNumber: [17, 21],
  statusCode: [500, 501, 502, 503, 504],
  'result.code': [''],
}).flatMap(([key, values]) => values.map((value) => `"${key}":${value}`));

/** Queries for error levels and failed calls, as fields or within a line. */
export function errorQueries(fields: Fields, depth: Depth): object[] {
  const lines = stringsOf(fields).filter(holdsProse);
  const all = [...new Set([...stringsOf(fields), ...fields.numbers])];
  const named = (pattern: RegExp): string[] => all.filter((name) => pattern.test(name));
  const severities = named(/severity.?number$|^event\.severity$/i);
  const levels = all.filter((name) => holdsLevel(name) && !severities.includes(name));
  return queriesOf([
    // Loggers have many words and numbers for an error, and few for the rest.
    hasOtherValue(CALM_LEVELS, levels),
    hasOtherValue(CALM_SEVERITIES, severities),
    ...[...ERROR_WORDS, ...FAILED_IN_A_LINE].map((words) => hasPhrase(words, lines)),
    matchesAll(
      termPatterns(
        ERROR_WORDS.filter(({ length }) => length > 3),
        depth,
      ),
      lines,
    ),
    hasAnyValue(named(/(?:^|[.*])(?:error|result\.code)$/)),
    matchesAll(['>=500'], named(/status(?:_?code)?$/i)),
  ]);
}
