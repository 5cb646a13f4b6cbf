/** A string map as it arrives: the values are whatever the host decoded. */
export type Carrier = Readonly<Record<string, unknown>>;

const MAX_REPEATED = 8192;

function bytesToText({ buffer, byteOffset, byteLength }: ArrayBufferView): string | undefined {
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  const text = bytes.toString();
  // Bytes that are not UTF-8 decode to U+FFFD, which does not encode back to them.
  return !text.includes('\ufffd') || bytes.equals(Buffer.from(text)) ? text : undefined;
}

/**
 * Java sends numbers, Go sends lists of one and Kafka clients give bytes where we expect a string.
 * `undefined` for a value that text would not hold whole.
 */
export function toText(raw: unknown): string | undefined {
  if (typeof raw === 'string') return raw;
  const value: unknown = Array.isArray(raw) && raw.length === 1 ? raw[0] : raw;
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return Number.isFinite(value) ? String(value) : undefined;
    case 'bigint':
    case 'boolean':
      return String(value);
    default:
      return ArrayBuffer.isView(value) ? bytesToText(value) : undefined;
  }
}

/** For a field that has one value, such as an id: a list's first entry, trimmed. */
export function singleText(raw: unknown): string | undefined {
  const text = toText(Array.isArray(raw) ? raw[0] : raw)?.trim();
  const comma = text?.indexOf(',') ?? -1;
  if (text === undefined || comma < 0) return text;
  // Node joins a repeated header with commas, and proxies do repeat them.
  const first = text.slice(0, comma).trim();
  const repeats = text.length <= MAX_REPEATED && text.split(',').every((v) => v.trim() === first);
  return repeats ? first : text;
}

/** The entries of a carrier that can be read as text, as a new object. */
export function textEntries(carrier: Carrier): [key: string, value: string][] {
  const entries: [string, string][] = [];
  for (const key of Object.keys(carrier)) {
    const text = toText(carrier[key]);
    if (text !== undefined && key !== '__proto__') entries.push([key, text]);
  }
  return entries;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
