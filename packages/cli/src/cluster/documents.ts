import { entriesOf } from '../parse/documents';
import { isObject, textAt, type JsonObject } from '../parse/json';
import type { Emit } from '../read/source';

/** A hit goes the same way as a line of JSON in a file. */
export function emitDocument(hit: JsonObject, cluster: string, emit: Emit): void {
  if (!isObject(hit._source)) return;
  const index = textAt(hit, '_index') ?? '';
  const origin = {
    name: cluster.replace(/[^/]+\/?$/, () => index),
    service: index.replace(/-[\d.-]+$/, ''),
    modified: Date.now(),
  };
  for (const entry of entriesOf([hit])) emit(entry, origin);
}
