/** A query may have 1,024 clauses, and each field that a clause names counts as one. */
const MOST_CLAUSES = 900;

/** One way in which a wanted document may match, in any of some fields. */
export interface Test {
  readonly fields: string[];
  readonly clausesPerField: number;
  on(fields: string[]): object;
}

const anyOf = (should: object[]): object => ({ bool: { should, minimum_should_match: 1 } });

// Lenient, since a field may be text in one index and a number in the next.
const phraseIn = (fields: string[], query: string): object => ({
  multi_match: { query, type: 'phrase', fields, lenient: true },
});

export const hasPhrase = (text: string, fields: string[]): Test => ({
  fields,
  clausesPerField: 1,
  on: (some) => phraseIn(some, text),
});

/** @param expressions In `query_string`'s syntax. With none, nothing matches. */
export const matchesAll = (expressions: string[], fields: string[]): Test => ({
  fields: expressions.length ? fields : [],
  clausesPerField: expressions.length,
  on: (some) => ({
    bool: {
      filter: expressions.map((query) => ({
        query_string: { query, fields: some, lenient: true },
      })),
    },
  }),
});

export const hasAnyValue = (fields: string[]): Test => ({
  fields,
  clausesPerField: 1,
  on: (some) => anyOf(some.map((field) => ({ exists: { field } }))),
});

export const hasOtherValue = (values: string[], fields: string[]): Test => ({
  fields,
  clausesPerField: values.length + 1,
  on: (some) =>
    anyOf(
      some.map((field) => ({
        bool: {
          filter: { exists: { field } },
          must_not: values.map((value) => phraseIn([field], value)),
        },
      })),
    ),
});

/** Spreads tests over as few queries as the limit on clauses allows. */
export function queriesOf(tests: Test[]): object[] {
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
