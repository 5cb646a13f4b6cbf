import { readHeader } from '../fields/header';
import { Named, serviceOf } from '../fields/json-fields';
import { Key } from '../fields/keys';
import { isObject, jsonText, parseObject, textAt, valueAt, type JsonObject } from '../json';
import { firstLineOf, stripColour, type Label } from '../line';
import { beginsWithHeader, continuesBareLine, startsRecord } from '../records/record-start';
import { ifTelling } from '../services';
import { stampOfValue } from '../stamp';
import type { Shipper } from './envelope';
import { ENVELOPES } from './tools';

/** What is inside one envelope, and what that says of it. */
export interface Opened {
  readonly by: object;
  readonly text: string;
  readonly label: Label;
  readonly stream: string;
  readonly isWhole?: boolean;
  /** Absent where the envelope never splits a line. */
  readonly isPartial?: boolean;
}

export const SHIPPERS = ENVELOPES.flatMap(({ shipper }) => shipper ?? []);
/** Stands for a shipper that no file describes. */
export const UNKNOWN: Shipper = {
  marks: [],
  pod: ['pod', 'Pod', 'pod_name', 'podName', 'PodName'],
  container: ['container', 'Container', 'container_name', 'containerName'],
  stream: ['host', 'hostname', 'source'],
};

const topOf = (path: string): string => path.split('.', 1)[0] ?? '';
const BY_TOP = new Map<string, Shipper[]>();
for (const shipper of SHIPPERS) {
  for (const top of new Set(shipper.marks.map(topOf)))
    BY_TOP.set(top, [...(BY_TOP.get(top) ?? []), shipper]);
}
/** The keys, one of which a known shipper's document has. */
export const SHIPPER_KEYS = [...BY_TOP.keys()];

/** A document can have passed several: Filebeat, its Kubernetes processor, Logstash. */
export function shippersOf(document: JsonObject): Shipper[] {
  const likely = new Set<Shipper>();
  for (const key in document)
    BY_TOP.get(key.includes('.') ? topOf(key) : key)?.forEach((one) => likely.add(one));
  return SHIPPERS.filter(
    (shipper) =>
      likely.has(shipper) &&
      shipper.marks.some((mark) => valueAt(document, mark) !== undefined) &&
      (shipper.confirm?.(document) ?? true),
  );
}

/** What is known of the source that a document is in. */
export interface DocumentSource {
  /** Others of its documents are an unknown shipper's. */
  readonly hasUnknownShipper: boolean;
  decode(bytes: Buffer): string;
  /** Whether a text is in a further envelope. */
  isWrapped(text: string): boolean;
}

/**
 * Finds what a logger wrote inside a document: as text, as decoded JSON, or among the document's own
 * fields. Gives nothing for a document that is simply a logger's JSON.
 */
export function openDocument(document: JsonObject, source: DocumentSource): Opened | undefined {
  const shippers = shippersOf(document);
  const pathsOf = (part: 'text' | 'decoded'): string[] =>
    shippers.flatMap((one) => one[part] ?? []);
  const opened = (text: string, more: Label = {}, isWhole = false): Opened => ({
    ...describe(document, shippers.length ? shippers : [UNKNOWN], more),
    text: text.replace(/\r?\n$/, ''),
    isWhole,
  });
  for (const shipper of shippers) {
    const text = shipper.textOf?.(document, source.decode);
    if (text !== undefined) return opened(text);
  }

  const rest = withoutOwn(document, shippers);
  const named = new Named(rest);
  const {
    level,
    time: stamp,
    ids: [id],
  } = named;
  const label = { stamp, level, id, service: serviceOf(rest, named) };
  const decoded = pathsOf('decoded')
    .map((path) => valueAt(document, path))
    .find(isObject);
  const shipped = pathsOf('text')
    .map((path) => valueAt(document, path))
    .find((value) => typeof value === 'string' || isObject(value));
  if (typeof shipped === 'string' && (shipped || named.message === undefined)) {
    const isLine = named.message === undefined || named.message === shipped;
    if (isLine || isHeaded(shipped)) return opened(shipped, label);
  }
  const inner = decoded ?? (named.message === undefined ? shipped : undefined);
  if (isObject(inner)) return opened(jsonText(inner), { stamp });

  const text = named.message ?? '';
  const isParsed = level !== undefined || id !== undefined;
  const isBare =
    !isParsed && (shippers.length ? named.others.length <= 1 : source.hasUnknownShipper);
  const isStackLine =
    !id && !level && !!stamp && continuesBareLine(text) && named.others.length < 8;
  const holdsLine =
    (isParsed ? repeats(text, named) : isHeaded(text)) || (!level && source.isWrapped(text));
  if (holdsLine || (named.message !== undefined && (isBare || isStackLine)))
    return opened(text, label);
  if (!shippers.length) return undefined;
  return opened(jsonText(withOneTime(rest)), { stamp }, true);
}

const isHeaded = (text: string): boolean => startsRecord(stripColour(firstLineOf(text)));

/** Whether a parsed document's message is the line that it was parsed from, and not a logger's message. */
function repeats(text: string, { level, ids }: Named): boolean {
  const line = stripColour(firstLineOf(text));
  if (!beginsWithHeader(line)) return false;
  const json = line.startsWith('{') ? new Named(parseObject(line) ?? {}) : undefined;
  if (json) return json.message !== undefined && json.level === level && json.ids[0] === ids[0];
  const header = readHeader(line);
  return !!header.stamp && !!header.level && (header.level === level || !level);
}

function describe(
  document: JsonObject,
  shippers: Shipper[],
  fallback: Label,
): Omit<Opened, 'text'> {
  const pathsOf = (part: 'time' | 'service' | 'pod' | 'container' | 'file' | 'stream'): string[] =>
    shippers.flatMap((one) => one[part] ?? []);
  const [pod, name] = [
    textAt(document, ...pathsOf('pod')),
    textAt(document, ...pathsOf('container')),
  ];
  const times = [...pathsOf('time'), '@timestamp'].map((path) =>
    stampOfValue(valueAt(document, path)),
  );
  let label = merge(fallback, {
    stamp: times.find(Boolean),
    service: ifTelling(textAt(document, ...pathsOf('service'))),
    container: pod && name ? `${pod}/${name}` : (pod ?? name?.replace(/^\//, '')),
    file: textAt(document, ...pathsOf('file')),
  });
  for (const shipper of shippers) label = merge(shipper.label?.(document) ?? {}, label);
  const streams = pathsOf('stream').map((path) => jsonText(valueAt(document, path) ?? ''));
  return {
    by: shippers[0] ?? UNKNOWN,
    label,
    stream: streams.join(''),
    isPartial: shippers.find((one) => one.isPartial)?.isPartial?.(document),
  };
}

/** The inner label's word counts, except that a time is kept which says more. */
export function merge(outer: Label, inner: Label): Label {
  const isExact = ({ stamp }: Label): number =>
    stamp?.kind === 'instant' ? (stamp.wholeSeconds ? 2 : 3) : stamp ? 1 : 0;
  return {
    container: ifTelling(inner.container) ?? outer.container ?? inner.container,
    service: inner.service ?? outer.service,
    file: inner.file ?? outer.file,
    group: inner.group ?? outer.group,
    stamp: isExact(outer) > isExact(inner) ? outer.stamp : inner.stamp,
    id: inner.id ?? outer.id,
    level: inner.level ?? outer.level,
  };
}

function withoutOwn(document: JsonObject, shippers: Shipper[]): JsonObject {
  if (!shippers.length) return document;
  const own = shippers.flatMap((one) => one.own ?? []);
  const isOwn = (key: string): boolean =>
    own.some((name) =>
      name.endsWith('*')
        ? key.startsWith(name.slice(0, -1))
        : name.startsWith('*')
          ? key.endsWith(name.slice(1))
          : key === name ||
            (key.startsWith(name) && key[name.length] === '.' && !Key.ROOT.child(key).role),
    );
  return Object.fromEntries(Object.entries(document).filter(([key]) => !isOwn(key)));
}

/** A shipper's `@timestamp` is the time of reading, so it gives way to any time of the logger's. */
function withOneTime(document: JsonObject): JsonObject {
  const without = { ...document, '@timestamp': undefined };
  return new Named(without).time ? without : document;
}
