import { idsIn, isCounter, labelledIds, toId } from '../ids';
import { isObject, parseObject, textAt, valueAt, valueText, type JsonObject } from '../json';
import { toLevel, type Level } from '../level';
import { firstLineOf } from '../line';
import { toPlace } from '../place';
import { stampOfValue, type Stamp } from '../stamp';
import { addCallRecord, embeddedCallRecord, flattenedCallRecord } from './call-record';
import { Key } from './keys';
import { fromLoggers } from './loggers';
import { amend, markIn } from './marks';
import { OTHER_SERVICES } from './names';
import type { Fields } from './types';

const RESPELLERS = fromLoggers('respell');
const SERVICE_READERS = fromLoggers('serviceInJson');
const STACK_READERS = fromLoggers('stackOf');
const ERRORS = ['err', 'error', 'thrown', 'exception'];

/** What the names of a record's fields say, found in one pass over them. */
export class Named {
  time?: Stamp;
  level?: Level;
  message?: string;
  service?: string;
  logger?: string;
  thread?: string;
  likelyId?: string;
  place?: string;
  mark?: string;
  readonly ids: string[] = [];
  readonly stacks: string[] = [];
  /** The fields that the program added. */
  readonly others: [name: string, value: unknown][] = [];
  private readonly ranks: Partial<Record<string, number>> = {};

  constructor(json: JsonObject) {
    this.walk(json, Key.ROOT, true);
  }

  private walk(object: JsonObject, parent: Key, isListed: boolean): void {
    for (const name in object) {
      const key = parent.child(name);
      const value =
        (key.isScope && !key.role) || ERRORS.includes(name) ? revived(object[name]) : object[name];
      const isSaid = isObject(value) ? this.enter(name, key, value) : this.take(name, key, value);
      if (isListed && !isSaid && !key.isRoutine) this.others.push([name, value]);
    }
  }

  private enter(name: string, key: Key, object: JsonObject): boolean {
    const stack = ERRORS.includes(name) ? stackOf(object) : undefined;
    if (stack) this.stacks.push(stack);
    else if (key.isScope) this.walk(object, key.inside, true);
    else if (key.isParent) this.walk(object, key, false);
    return !!stack || key.isScope || key.isFamily;
  }

  /** Says whether the message can do without the field. */
  private take(name: string, key: Key, value: unknown): boolean {
    const text = typeof value === 'string' && value !== '' ? value : undefined;
    switch (key.role) {
      case undefined:
        return value === undefined;
      case 'id':
        // A number under `tid` is a thread's.
        if (name !== 'tid' || !/^\d{1,9}$/.test(String(toId(value))))
          this.ids.push(...idsIn(value));
        return true;
      case 'stack':
        if (text) this.stacks.push(text);
        return typeof value === 'string' || value === null;
      case 'likelyId':
        if (text && !isCounter(text)) this.offer(key, 'likelyId', idsIn(text)[0]);
        return false;
      case 'mark':
        this.offer(key, 'mark', text);
        return false;
      case 'time':
        if (this.isWanted(key, 'time')) this.offer(key, 'time', stampOfValue(value));
        return true;
      case 'level':
        this.offer(key, 'level', toLevel(value));
        return true;
      case 'place':
        this.offer(key, 'place', toPlace(value));
        return true;
      case 'message':
      case 'service':
        // Those that are not chosen stay among the others.
        this.offer(key, key.role, text);
        return value === '' || value === undefined;
      default:
        if (key.role === 'logger' || key.role === 'thread') this.offer(key, key.role, text);
        return true;
    }
  }

  private isWanted(key: Key, role: string): boolean {
    return key.rank < (this.ranks[role] ?? Infinity);
  }

  private offer<Role extends keyof this & string>(
    key: Key,
    role: Role,
    value: this[Role] | undefined,
  ): void {
    if (value === undefined || !this.isWanted(key, role)) return;
    this.ranks[role] = key.rank;
    this[role] = value;
  }
}

/** An export writes an object in a cell as text. */
const revived = (value: unknown): unknown =>
  typeof value === 'string' && value.startsWith('{"') ? (parseObject(value) ?? value) : value;

export function inCommonForm(written: JsonObject): JsonObject {
  for (const respell of RESPELLERS) {
    const json = respell(written);
    if (json) return json;
  }
  return written;
}

export function readJsonFields(written: JsonObject): Fields {
  const json = inCommonForm(written);
  const named = new Named(json);
  const text = named.message ?? '';
  const mark = markIn(named.mark ?? '') ?? markIn(text.slice(0, 300));
  const own = [...idsIn(mark?.id), ...named.ids];
  const service = serviceOf(json, named);
  const fields: Fields = {
    stamp: named.time,
    level: named.level,
    service,
    ids: own.length ? own : labelledIds(text),
    likelyId: own.length ? undefined : named.likelyId,
    place: mark?.place ?? named.place,
    message: describe(named, mark ? text.replace(mark.text, '').trimStart() : text, service),
  };
  amend(fields, json);
  const record =
    revived(json.traceCall) ??
    flattenedCallRecord(json) ??
    valueAt(json, 'message.traceCall') ??
    embeddedCallRecord(text);
  addCallRecord(fields, record);
  return fields;
}

export function serviceOf(json: JsonObject, named: Named): string | undefined {
  let { service } = named;
  for (const read of SERVICE_READERS) service ??= read(json);
  // A dotted `service` is a Dubbo interface.
  return service ?? textAt(json, ...OTHER_SERVICES)?.match(/^[^.]+$/)?.[0];
}

/** The message's first line, the fields that the program added, its other lines, and the stack. */
function describe(named: Named, message: string, service: string | undefined): string {
  let said = named.others.length ? firstLineOf(message) : message;
  const later = message.slice(said.length);
  for (const [name, value] of named.others) {
    if (value === service || value === named.message) continue;
    said += `${said && '  '}${name}=${valueText(value)}`;
  }
  said += later;
  return named.stacks.length ? [said, ...new Set(named.stacks)].filter(Boolean).join('\n') : said;
}

function stackOf(error: JsonObject, depth = 0): string | undefined {
  let stack = textAt(error, 'stack', 'stack_trace', 'stacktrace', 'stackTrace');
  for (const read of STACK_READERS) stack ??= read(error);
  const cause = stack && depth < 16 && isObject(error.cause) && stackOf(error.cause, depth + 1);
  return cause ? `${stack}\nCaused by: ${cause}` : stack;
}
