import { isErrorLevel, LEVEL_WORDS, toLevel } from '../parse/level';
import { DAY } from '../parse/stamp';
import { holdsId, holdsLevel, holdsProse, type Fields } from './fields';
import { asLiteral, termPatterns, wordsOf, type Depth } from './words';

/** A query may have 1,024 clauses, and each field that a clause names counts as one. */
const MOST_CLAUSES = 900;
/** A regular expression may have 1,000 characters. */
const MOST_PATTERN = 800;
const MOST_WORDS = 3;
/** JSON's own words, which are in no string. */
const LITERAL = /^(?:true|false|null)$/;

/** One way in which a wanted document may match. */
interface Test {
  readonly fields: string[];
  readonly clausesPerField: number;
  on(fields: string[]): object;
}

// Lenient, since a field may be text in one index and a number in the next.
const phrase = (query: string, fields: string[]): Test => ({
  fields,
  clausesPerField: 1,
  on: (fields) => ({ multi_match: { query, type: 'phrase', fields, lenient: true } }),
});

const expression = (parts: string[], fields: string[]): Test => ({
  fields: parts.length ? fields : [],
  clausesPerField: parts.length,
  on: (fields) => ({
    bool: { filter: parts.map((query) => ({ query_string: { query, fields, lenient: true } })) },
  }),
});

const exists = (fields: string[]): Test => ({
  fields,
  clausesPerField: 1,
  on: (fields) => anyOf(fields.map((field) => ({ exists: { field } }))),
});

const anyOf = (should: object[]): object => ({ bool: { should, minimum_should_match: 1 } });

const stringsOf = ({ text, keywords }: Fields): string[] => [...new Set([...text, ...keywords])];

/** Queries that between them match the documents with this text or id. */
export function textQueries(text: string, fields: Fields, depth: Depth): object[] {
  const strings = stringsOf(fields);
  // Shippers map thousands of keywords, and a pattern costs every shard an automaton for each.
  const likely = new Set([
    ...fields.text,
    ...strings.filter((name) => holdsProse(name) || holdsId(name)),
  ]);
  const having = (words: string[]): Test =>
    expression(
      words.slice(0, MOST_WORDS).flatMap((word) => termPatterns([word], depth)),
      depth === 'inside' ? strings : [...likely],
    );
  // A record's text has its keys, as in `order=A1018`, and the index has only their values.
  const keysWith = (word: string): string[] =>
    [...strings, ...fields.numbers].filter((name) => name.includes(word));
  const words = wordsOf(text);
  const values = words.filter((word) => keysWith(word).length === 0 && !LITERAL.test(word));
  const [value] = values;
  return pack([
    phrase(text, [...strings, ...fields.others]),
    ...(depth === 'words'
      ? [expression([`/${asLiteral(text.slice(0, 200))}.*/`], fields.keywords)]
      : []),
    having(value ? values : words),
    ...(value && values.length < words.length ? [phrase(value, strings)] : []),
    ...(value && isNumber(value) ? [phrase(value, fields.numbers)] : []),
    exists(!value && words[0] ? keysWith(words[0]) : []),
  ]);
}

/**
 * Queries for the records of many requests. A record's own id is in its text or in a field named for it.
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
    yield* pack([
      ...batch.map((id) => phrase(id, [...strings, ...(isNumber(id) ? numbers : [])])),
      expression(
        termPatterns(
          batch.flatMap((id) => wordsOf(id).slice(0, 1)),
          depth,
        ),
        strings,
      ),
    ]);
  }
}

function* batchesOf(ids: readonly string[]): Generator<string[]> {
  let [batch, length] = [[] as string[], 0];
  for (const id of ids) {
    const needs = (id.length + 1) * (id === id.toLowerCase() ? 1 : 2);
    if (length + needs > MOST_PATTERN) {
      yield batch;
      [batch, length] = [[], 0];
    }
    batch.push(id);
    length += needs;
  }
  yield batch;
}

/** Queries for error levels and failed calls, as fields or within a line. */
export function errorQueries(fields: Fields, depth: Depth): object[] {
  const levels = LEVEL_WORDS.split('|');
  const errors = levels.filter((word) => isErrorLevel(toLevel(word)));
  const calm = levels.filter((word) => /^(?:TRACE|DEBUG|INFO|WARN)/.test(word));
  const strings = stringsOf(fields);
  const lines = strings.filter(holdsProse);
  const named = (name: RegExp): string[] =>
    [...strings, ...fields.numbers].filter((one) => name.test(one));
  return pack([
    // Loggers have many words and numbers for an error, and few for the rest.
    ...[...new Set([...strings, ...fields.numbers])].filter(holdsLevel).map((field): Test => {
      const numbers = /severity.?number/i.test(field) ? CALM_SEVERITIES : CALM_LEVELS;
      const values = [...calm, ...calm.map((word) => word.toLowerCase()), ...numbers.map(String)];
      const isCalm = values.map((value) => phrase(value, []).on([field]));
      return {
        fields: [field],
        clausesPerField: values.length + 1,
        on: () => ({ bool: { filter: { exists: { field } }, must_not: isCalm } }),
      };
    }),
    ...[...errors, ...FAILED_IN_A_LINE].map((words) => phrase(words, lines)),
    expression(
      termPatterns(
        errors.filter((word) => word.length > 2),
        depth,
      ),
      lines,
    ),
    exists(named(/(?:^|\.|\*)(?:traceCall\.error|error|result\.code)$/)),
    expression(['>=500'], named(/status(?:_?code)?$/i)),
  ]);
}

/** syslog's and pino's. */
const CALM_LEVELS = [4, 5, 6, 7, 10, 20, 30, 40];
/** OpenTelemetry's. */
const CALM_SEVERITIES = [1, 5, 9, 13];
/** pino's, GELF's and SOFATracer's JSON, where the shipper left it as text. */
const FAILED_IN_A_LINE = [
  ...[50, 60, 0, 1, 2, 3].map((level) => `"level":${level}`),
  'result.code',
];

/** Keeps documents with no such field, and allows for a shipper that read the zone wrongly. */
export function within(
  { since, until }: { since?: number; until?: number },
  field?: string,
): object {
  const outside = [
    ...(since === undefined ? [] : [{ lt: since - DAY }]),
    ...(until === undefined ? [] : [{ gt: until + DAY }]),
  ];
  if (!field || outside.length === 0) return { match_all: {} };
  const ranges = outside.map((range) => ({
    range: { [field]: { ...range, format: 'epoch_millis' } },
  }));
  return { bool: { must_not: ranges } };
}

const isNumber = (word: string): boolean => /^\d+(?:\.\d+)?$/.test(word);

/** Spreads tests over as few queries as the limit on clauses allows. */
function pack(tests: Test[]): object[] {
  const queries: object[][] = [];
  let room = 0;
  for (const { fields, clausesPerField, on } of tests) {
    for (let at = 0; at < fields.length;) {
      if (room < clausesPerField) {
        queries.push([]);
        room = MOST_CLAUSES;
      }
      const some = fields.slice(at, at + Math.floor(room / clausesPerField));
      queries.at(-1)?.push(on(some));
      room -= some.length * clausesPerField;
      at += some.length;
    }
  }
  return queries.map(anyOf);
}
