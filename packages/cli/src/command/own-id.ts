import { idReaderFor } from '../parse/ids';
import type { LogRecord } from '../parse/record';

/** @param key The fleet's own name for the id, from `--key`. */
export function ownIdReader(key: string | undefined): (record: LogRecord) => string | undefined {
  const keyedId = key ? idReaderFor(key) : undefined;
  return (record) => keyedId?.(record.text) ?? record.ids[0] ?? record.likelyId;
}
