import { isObject, textAt, valueAt, type JsonObject } from '../parse/json';
import type { Entry } from '../parse/line';
import type { Observer } from '../read/source';
import { entriesIn, isLoneFrame, isPiece } from './documents';
import { holdsProse, type Fields } from './fields';
import { hitsOf, type Indices } from './indices';

const MOST_INDICES = 20;
const MOST_MOMENTS = 50;
/** A shipper stamps each line as it reads it. */
const STACK_WITHIN_MS = 2000;
const SAMPLE = 200;

/** Watches the hits of one search for what was lost before it, when the documents were stored. */
export class Omissions {
  private readonly withoutSource = new Set<string>();
  private readonly indexNames = new Set<string>();
  private readonly moments = new Set<number>();
  private unjoinedIn?: string;
  private splitIn?: string;

  constructor(
    private readonly indices: Indices,
    private readonly fields: Fields,
  ) {}

  see(hit: JsonObject, entries: Entry[]): void {
    const index = textAt(hit, '_index') ?? '';
    if (!isObject(hit._source)) return void this.withoutSource.add(index);
    if (this.indexNames.size < MOST_INDICES) this.indexNames.add(index);
    if (entries.some(isLoneFrame)) this.unjoinedIn ??= index;
    if (isPiece(hit)) this.splitIn ??= index;
    if (this.moments.size >= MOST_MOMENTS || !this.fields.time) return;
    const time = valueAt(hit._source, this.fields.time);
    const ms = Math.floor((Number(time) || Date.parse(String(time))) / 1000) * 1000;
    if (ms) this.moments.add(ms);
  }

  /** @param sawAll Every document was seen, so no stack is left to look for. */
  async report(observer: Observer, sawAll: boolean): Promise<void> {
    const { name } = this.indices.cluster;
    if (this.withoutSource.size) {
      const which = [...this.withoutSource].slice(0, 3).join(', ');
      observer.failed(
        name,
        `${which} keeps no _source, so its documents cannot be read; give the log files`,
      );
    }
    const trimmed = await this.trimmedIndex();
    if (trimmed) {
      observer.noted(
        name,
        `${trimmed} keeps only some fields in _source, so records may be incomplete; the log files have the rest`,
      );
    }
    if (this.splitIn) {
      observer.noted(
        name,
        `${this.splitIn} has long lines in parts, so some records are cut or missing; give the log files, or turn on the shipper's multiline option`,
      );
    }
    const unjoined = this.unjoinedIn ?? (sawAll ? undefined : await this.loneFrameNearby());
    if (unjoined) {
      observer.noted(
        name,
        `${unjoined} has each line of a stack as a document with no id, so stacks are missing; give the log files, or turn on the shipper's multiline option`,
      );
    }
  }

  /** Only a user who may read mappings learns of this. */
  private async trimmedIndex(): Promise<string | undefined> {
    const local = [...this.indexNames].filter((index) => !index.includes(':'));
    if (local.length === 0) return undefined;
    const path = `${local.map(encodeURIComponent).join()}/_mapping?filter_path=*.mappings._source`;
    const mappings = await this.indices.cluster
      .requestOnce('GET', path)
      .catch((): JsonObject => ({}));
    const isTrimmed = (mapping: unknown): boolean =>
      isObject(mapping) &&
      !!(
        valueAt(mapping, 'mappings._source.excludes') ??
        valueAt(mapping, 'mappings._source.includes')
      );
    return local.find((index) => isTrimmed(mappings[index]));
  }

  /** A frame has no id, so no query for a request finds it. Short documents score highest. */
  private async loneFrameNearby(): Promise<string | undefined> {
    const { time, text } = this.fields;
    const fields = text.filter(holdsProse).slice(0, 100);
    if (this.indexNames.size === 0 || fields.length === 0) return undefined;
    const nearby = [...this.moments].map((ms) => ({
      range: { [`${time}`]: { gte: ms, lt: ms + 1000 + STACK_WITHIN_MS, format: 'epoch_millis' } },
    }));
    const must = { multi_match: { query: 'at', fields, lenient: true } };
    const filter = [{ terms: { _index: [...this.indexNames] } }, { bool: { should: nearby } }];
    const answer = await this.indices.search({ size: SAMPLE, query: { bool: { must, filter } } });
    const frame = hitsOf(answer).find((hit) => entriesIn(hit).some(isLoneFrame));
    return frame && textAt(frame, '_index');
  }
}
