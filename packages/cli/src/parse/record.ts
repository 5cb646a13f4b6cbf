import { readFields, type Fields } from './fields';
import { hasWholeId } from './ids';
import { isErrorLevel } from './level';
import type { Entry } from './line';
import { FileServices, ifTelling, withoutReplica } from './services';
import { epochStamp, findStamp, withWrapper, type Stamp } from './stamp';

/** Where records come from: a file, a member of an archive, standard input or an index. */
export interface Origin {
  readonly name: string;
  /** What to call a service whose lines do not name it. */
  readonly service: string;
  /** For lines that have no date: the day in the name, as midnight UTC, and when it last changed. */
  readonly day?: number;
  readonly modified: number;
  /** Its first and last records, of whatever request. */
  readonly sample?: () => readonly LogRecord[];
  /** A record of each of these requests, where it can still be searched. */
  readonly lookUp?: (ids: readonly string[]) => readonly LogRecord[];
  /** The service of one of its sources, where call records show it. */
  readonly recordedService?: (source: string, container?: string) => string | undefined;
}

export interface LogRecord extends Fields {
  readonly origin: Origin;
  /** The origin's name, with the container or file where it holds several. */
  readonly source: string;
  readonly container?: string;
  /** The file that an envelope says it came from. */
  readonly file?: string;
  readonly group?: string;
  readonly text: string;
  readonly cut: boolean;
}

const LEADING_TIME =
  /^(?:\{"level":\d+,"time":(\d{13})|(?:\{"@timestamp":"|\[)?(20\d\d-\d\d-\d\d[ T][\d:.,Z+-]{8,24}))/;

/** The files that each origin's envelopes name. */
const filesIn = new WeakMap<Origin, FileServices>();

export function toRecord(entry: Entry, origin: Origin): LogRecord {
  const { text, container, file, id } = entry;
  const fields = readFields(text);
  const { call } = fields;
  const ended = call?.start === undefined ? undefined : call.start + (call.durationMs ?? 0);
  const within = container ?? file ?? entry.service;
  if (file) {
    const files = filesIn.get(origin) ?? new FileServices();
    filesIn.set(origin, files);
    files.add(file);
  }
  return {
    stamp:
      withWrapper(fields.stamp, entry.stamp) ??
      (ended === undefined ? undefined : { kind: 'instant', ms: Math.floor(ended) }),
    level: fields.level ?? entry.level,
    service: fields.service ?? entry.service,
    ids: id && !fields.ids.includes(id) ? [...fields.ids, id] : fields.ids,
    likelyId: fields.likelyId,
    place: call?.place ?? fields.place,
    message: fields.message,
    call,
    served: fields.served,
    unknownVersion: fields.unknownVersion,
    origin,
    source: within ? `${origin.name} (${within})` : origin.name,
    container,
    file,
    group: entry.group,
    text,
    cut: entry.cut,
  };
}

/** The time at the start of a record, for passing over it without reading the rest. */
export function leadingStampOf({ text }: Entry): Stamp | undefined {
  const [, epoch, written] = LEADING_TIME.exec(text) ?? [];
  return epoch ? epochStamp(Number(epoch)) : written ? findStamp(written) : undefined;
}

/** A record that gives another id as its own only mentions this one, and is another request's. */
export function relationTo(id: string, record: LogRecord): 'own' | 'mention' | undefined {
  if (record.ids.includes(id) || record.likelyId === id) return 'own';
  if (!hasWholeId(record.text, id)) return undefined;
  if (record.ids.length === 0) return 'own';
  // A pattern can have a bare id beside a tracer's.
  const header = record.text.slice(0, Math.max(0, record.text.length - record.message.length));
  return id.length >= 8 && !header.startsWith('{') && hasWholeId(header, id) ? 'own' : 'mention';
}

export const isFailure = ({ level, call, served }: LogRecord): boolean =>
  isErrorLevel(level) || call?.error !== undefined || (served?.status ?? 0) >= 500;

/** The word of the record or the call records beside it, or its container's name, or the file's. */
export function serviceOf({ service, source, container, file, group, origin }: LogRecord): string {
  return (
    service ||
    origin.recordedService?.(source, container) ||
    (container && ifTelling(withoutReplica(container))) ||
    (file && ifTelling(filesIn.get(origin)?.serviceOf(file))) ||
    ifTelling(group) ||
    origin.service
  );
}
