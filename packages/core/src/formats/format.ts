import type { FormatName } from '../options';
import type { Scope } from '../scope';
import { toText, type Carrier } from '../text';

/** Attachments in the spelling that Java reads. Values are printable ASCII. */
export type Fields = Readonly<Record<string, string>>;

/** One format's part of an incoming request. */
export interface Arrived {
  readonly format: Format;
  readonly traceId: string | undefined;
  readonly spanId: string | undefined;
  readonly sampled: boolean | undefined;
  readonly fields: Fields;
}

/** A call on which formats named in `send` are written. */
export interface Origin {
  readonly scope: Scope;
  /** 16 or 32 hex digits, the same for every call in the trace. */
  readonly hexTraceId: string;
  /** 16 hex digits, new for this call. */
  readonly spanId: string;
  readonly sampled: boolean;
}

export interface Format {
  readonly name: FormatName;
  /** In lower case. The first identifies the format. */
  readonly keys: readonly string[];
  /** `found` has lower-case keys. Gives `undefined` where there is simply nothing to read. */
  read(found: Carrier): Arrived | 'malformed' | undefined;
  /** The fields for the next call, where they are not those that arrived. */
  next?(arrived: Arrived, scope: Scope): Fields;
  originate?(origin: Origin, arrived: Arrived | undefined): Fields;
}

/** A field's text without the white space around it; empty if it is absent. */
export function fieldText(raw: unknown): string {
  return raw === undefined ? '' : (toText(raw)?.trim() ?? '');
}

/** A comma-separated field, which a carrier may have kept as several entries. */
export function listText(raw: unknown): string {
  return Array.isArray(raw) ? raw.map(fieldText).join(',') : fieldText(raw);
}

export function isPrintable(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** The leading members of a list that fit into `maxLength`. */
export function joinWithin(members: readonly string[], maxLength: number): string {
  let length = -1;
  return members.filter((member) => (length += member.length + 1) <= maxLength).join(',');
}
