import type { JsonObject } from '../json';
import type { Label } from '../line';

/** What a tool puts before each line. */
export interface Prefix {
  /** It begins with `^`. Its groups may be `time`, `container`, `service`, `file` and `stream`. */
  readonly pattern: RegExp;
  /** What the same tool puts after the line. It ends with `$`. */
  readonly suffix?: RegExp;
  /**
   * For a prefix that a logger's own line could begin with too. It counts only in a file where most
   * lines have it, and behind it is: anything, a logger's header, or a header with a time.
   */
  readonly needs?: 'majority' | 'header' | 'time';
  /** What its groups say beyond their names. */
  label?(groups: Record<string, string | undefined>): Label;
  /** For a runtime that splits long lines: whether the next line goes on with this one. */
  isPartial?(groups: Record<string, string | undefined>): boolean;
}

/** The JSON object that a tool puts around a line, or adds its fields to. All names are dotted paths. */
export interface Shipper {
  /** One of these is in each of its documents. */
  readonly marks: string[];
  /** A further test, where a logger could use the same names. */
  confirm?(document: JsonObject): boolean;
  /** Where it has the line as text, and where as decoded JSON. */
  readonly text?: string[];
  readonly decoded?: string[];
  readonly time?: string[];
  readonly service?: string[];
  readonly pod?: string[];
  readonly container?: string[];
  readonly file?: string[];
  /** What else tells its streams apart. */
  readonly stream?: string[];
  /** The fields that it adds, which stay out of the message. `a*` stands for all that begin so. */
  readonly own?: string[];
  /** The text, where a name alone does not give it. */
  textOf?(document: JsonObject, decode: (bytes: Buffer) => string): string | undefined;
  label?(document: JsonObject): Label;
  isPartial?(document: JsonObject): boolean;
}

/** How a tool's JSON export holds its rows, where they are not plain objects in a list. */
export interface Listing {
  /**
   * Makes a document of a list's item, or gives nothing for an item that is not its row.
   * @param around The objects that the list is in, innermost first, as far as they have been read.
   */
  rowOf(item: unknown, list: string, around: JsonObject[]): JsonObject | undefined;
  /** What to tell the user of a whole answer, once its rows have been taken out. */
  remarkOn?(answer: JsonObject, rows: number): string | undefined;
  /** What the start of such an export has. */
  readonly mark: RegExp;
}

/** All that is known of one runtime, shipper or viewer. */
export interface Envelope {
  readonly prefixes?: Prefix[];
  readonly shipper?: Shipper;
  readonly listing?: Listing;
  /** Lines of its own, which are no part of any record. */
  readonly chatter?: RegExp;
  /** What the start of its output says of all the lines. */
  labelOfAll?(head: string): Label | undefined;
  /** Closes the JSON of a last line that was cut short inside its text. */
  mend?(text: string): string | undefined;
  /** The raw text of a line that it split. */
  readonly split?: RegExp;
  /** Raw text that marks a line in which no search of the bytes would find an id. */
  readonly opaque?: string[];
  /** What it writes in place of a line that it withholds, and what the user can do about that. */
  readonly withheld?: { readonly text: RegExp; readonly remark: string };
}

/** One way to wrap a line. envelopes.test.ts runs those of every file, alone and nested. */
export interface Sample {
  /** @param time When the tool took the line, in ISO form with milliseconds. */
  wrap(line: string, service: string, time: string): string;
  /** Whether the envelope names the service. */
  readonly names?: boolean;
  /** Whether it has the time as an instant. */
  readonly dates?: boolean;
  /** Whether it can hold a record's lines together. */
  readonly joins?: boolean;
  /** Whether it is only ever around a logger's own line, or only ever outermost. */
  readonly stays?: 'innermost' | 'outermost';
}

export type Samples = Record<string, Sample>;
