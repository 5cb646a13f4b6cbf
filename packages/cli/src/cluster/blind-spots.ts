import { isObject } from '../parse/json';
import { holdsId, holdsProse, type Fields } from './fields';
import type { Sampled } from './sample';
import { wordsOf } from './words';

/** Shippers' templates leave a longer keyword out of the index. */
const LONG_KEYWORD = 256;
/** Logstash's and Filebeat's copy of the message. */
const COPY = 'event.original';
/** What the standard analyzer surely keeps within one term. */
const PLAIN_WORD = /^(?:(?!_+$)[\w.]{1,64}|[\u4e00-\u9fa5])$/;

/** A field in which a query may miss a text, however closely it looks. */
export interface BlindSpot {
  readonly field: string;
  /** Absent where it may be in any index. */
  readonly index?: string;
}

/** The list of fields says nothing of analyzers or of what is not mapped, so a sample must show those. */
export function blindSpots(fields: Fields, sample: Sampled[]): BlindSpot[] {
  const [text, keywords] = [new Set(fields.text), new Set(fields.keywords)];
  const unsearchable = new Set(fields.unsearchable);
  const isMapped = new Set([
    ...text,
    ...keywords,
    ...fields.numbers,
    ...fields.others,
    ...fields.dates,
  ]);
  // ECS indexes some keywords a second time, as text.
  const hasWords = (name: string): boolean => text.has(name) || text.has(`${name}.text`);
  const isHidden = (name: string, value: string, { absent, termsOf }: Sampled): boolean => {
    if (unsearchable.has(name) || !isMapped.has(name)) return true;
    if (keywords.has(name) && value.length > LONG_KEYWORD && !hasWords(name)) return true;
    if (absent.includes(name) && !text.has(`${name}.text`)) return wordsOf(value).length > 0;
    const terms = termsOf(name);
    return terms !== undefined && wordsOf(value).some((word) => isLost(word, terms));
  };
  const listed = [
    ...fields.unsearchable.filter((name) => holdsProse(name) || holdsId(name)),
    ...fields.keywords.filter((name) => holdsProse(name) && !hasWords(name)),
  ].map((field) => ({ field }));
  const seen = sample.flatMap((document) =>
    stringsIn(document.source)
      .filter(([name, value]) => isHidden(name, value, document))
      .map(([field]) => ({ field, index: document.index })),
  );
  return [...listed, ...seen].filter(({ field }) => field !== COPY);
}

/** An analyzer may split a word, stem it or drop it. */
const isLost = (word: string, terms: string): boolean =>
  PLAIN_WORD.test(word) && !terms.includes(word.toLowerCase()) && !terms.includes(word);

function stringsIn(value: unknown, name = ''): [name: string, value: string][] {
  if (typeof value === 'string') return [[name, value]];
  if (Array.isArray(value)) return value.flatMap((item) => stringsIn(item, name));
  if (!isObject(value)) return [];
  return Object.keys(value).flatMap((key) => stringsIn(value[key], name ? `${name}.${key}` : key));
}
