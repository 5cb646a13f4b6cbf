import { formatOfKey } from './formats';
import { encodeHeaderText, toAsciiJson } from './header-text';
import { keyProblem } from './keys';
import { TraceError } from './trace-error';
import { quote, type Warn } from './warning';

export interface ParamKey {
  readonly key: string;
  /** `key` in lower case, since headers lose theirs. */
  readonly name: string;
  readonly json: boolean;
}

export interface ParamEntry {
  readonly key: string;
  readonly name: string;
  readonly value: string;
  /** `value` as a header. Limits count this form, so that they mean the same on every carrier. */
  readonly header: string;
  /** Whether a read has warned that `value` is not JSON. */
  warned: boolean;
}

const MAX_ENTRIES = 64;
export const MAX_BYTES = 8192;
const LIMITS = `${MAX_ENTRIES} entries and ${MAX_BYTES} bytes`;

export function paramKeyProblem(key: string): string | undefined {
  return (
    keyProblem(key) ??
    (formatOfKey(key.toLowerCase()) &&
      `The key ${quote(key)} belongs to a trace format, which is passed on by itself. Leave it out.`)
  );
}

export function requireParamKey(key: string): void {
  const problem = paramKeyProblem(key);
  if (problem) throw new TraceError('DUBBO_TRACE_RESERVED_KEY', problem);
}

const sizeOf = (entry: ParamEntry): number => entry.key.length + entry.header.length;

export const sizeOfParams = (params: readonly ParamEntry[]): number =>
  params.reduce((sum, entry) => sum + sizeOf(entry), 0);

/** `undefined` for a value that is too large by itself, which is not worth encoding. */
function createEntry({ key, name, json }: ParamKey, text: string): ParamEntry | undefined {
  if (text.length > MAX_BYTES) return undefined;
  let value = text;
  let header = encodeHeaderText(text);
  if (json && header !== text && isJson(text)) value = header = toAsciiJson(text);
  return { key, name, value, header, warned: false };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A new list in which the param has this value, or none. Throws past a limit. */
export function withParam(
  params: readonly ParamEntry[] | undefined,
  key: ParamKey,
  value: string | undefined,
): ParamEntry[] {
  const others = params?.filter((entry) => entry.name !== key.name) ?? [];
  if (value === undefined) return others;
  const entry = createEntry(key, value);
  if (!entry || others.length >= MAX_ENTRIES || sizeOfParams(others) + sizeOf(entry) > MAX_BYTES) {
    throw new TraceError(
      'DUBBO_TRACE_PARAM_LIMIT',
      `The param "${key.key}" was not set: params are limited to ${LIMITS} in all. ` +
        'Pass large values as arguments.',
    );
  }
  return [...others, entry];
}

/** Collects incoming params. Those past a limit are dropped whole, with one warning for all. */
export class IncomingParams {
  private readonly entries: ParamEntry[] = [];
  private bytes = 0;
  private firstDropped: string | undefined;

  add(key: ParamKey, value: string): void {
    const entry = this.entries.length < MAX_ENTRIES ? createEntry(key, value) : undefined;
    if (entry && this.bytes + sizeOf(entry) <= MAX_BYTES) {
      this.bytes += sizeOf(entry);
      this.entries.push(entry);
    } else {
      this.firstDropped ??= key.key;
    }
  }

  /** For keys that nobody has checked yet. Returns why the key was refused, if it was. */
  addUnchecked(key: string, value: string): string | undefined {
    const problem = paramKeyProblem(key);
    if (problem) return problem;
    const name = key.toLowerCase();
    if (!this.entries.some((entry) => entry.name === name)) {
      this.add({ key, name, json: false }, value);
    }
    return undefined;
  }

  finish(warn: Warn): readonly ParamEntry[] {
    if (this.firstDropped !== undefined) {
      warn(
        'DUBBO_TRACE_PARAM_LIMIT',
        `Incoming params past ${LIMITS} were dropped, starting with "${this.firstDropped}". ` +
          'Have the caller send less, or forward fewer keys.',
      );
    }
    return this.entries;
  }
}
