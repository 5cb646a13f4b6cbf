import { entriesOf } from '../parse/documents';
import { routeOf } from '../parse/envelopes/route';
import { isObject, jsonText, textAt, type JsonObject } from '../parse/json';
import type { Entry } from '../parse/line';
import type { Origin } from '../parse/record';
import type { RecordedServices } from '../parse/recorded-services';
import { excerptAt } from '../read/bytes/windows';
import type { Probe } from '../read/probe';

/** Java's and Node's. */
const FRAME =
  /^\s*(?:at \S.*(?:\)|\]|:\d+ ?\{?)|\.\.\. \d+ (?:more|common frames omitted)|Caused by: .*)$/;

/**
 * A hit goes the same way as a line of JSON in a file. It goes alone, since the hit before it is
 * seldom the line before it.
 * @param probe Finds what was asked for, to keep it in a record that is cut.
 */
export function entriesIn(hit: JsonObject, probe?: Probe): Entry[] {
  const entries = isObject(hit._source) ? entriesOf([hit]) : [];
  for (const entry of entries) {
    if (!entry.cut || probe?.over(Buffer.from(entry.text), false)(0) !== Infinity) continue;
    const whole = Buffer.from(jsonText(hit._source));
    const at = probe.over(whole, false)(0);
    if (at < Infinity) entry.text += `\n… ${excerptAt(whole, at).toString().trim()}`;
  }
  return entries;
}

export function originOf(hit: JsonObject, cluster: string, services: RecordedServices): Origin {
  const index = textAt(hit, '_index') ?? '';
  return {
    name: cluster.replace(/[^/]+\/?$/, () => index),
    // `shop` for `shop-2026.03.05`, also in a remote cluster or behind a data stream.
    service: index.replace(/^(?:[^:]*:)?(?:\.ds-)?|-[\d.-]+$/g, ''),
    modified: Date.now(),
    recordedService: (source, container) => services.serviceOf(source, container),
  };
}

/** Whether an entry is one line of a stack, which its shipper should have joined to the record. */
export const isLoneFrame = ({ isBare, text }: Entry): boolean => !!isBare && FRAME.test(text);

/** Whether a hit is a part of a line that a container runtime split. */
export const isPiece = ({ _source: document }: JsonObject): boolean =>
  isObject(document) && !!routeOf(document).isPartial(document);
