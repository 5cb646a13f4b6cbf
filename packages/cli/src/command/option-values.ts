import { DAY, findStamp, HOUR, MINUTE } from '../parse/stamp';
import { LOCAL_ZONE, offsetOfWall, zoneNamed, type Zone } from '../story/zone';

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: MINUTE, min: MINUTE, h: HOUR, d: DAY };

function toMillis(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) ?(ms|s|m|min|h|d)$/.exec(text) ?? [];
  return amount ? Number(amount) * (UNITS[unit] ?? 1) : undefined;
}

function refuse(option: string, value: string, expected: string): never {
  throw new Error(`--${option} takes ${expected}, not "${value}"`);
}

export const readSlowerThan = (text: string): number =>
  toMillis(text) ??
  toMillis(`${text}ms`) ??
  refuse('slower-than', text, 'a time such as 500ms or 2s');

export function readWhen(option: string, text: string, zone: Zone): number {
  const ago = toMillis(text);
  if (ago !== undefined) return Math.max(0, Date.now() - ago);
  const [, date, time = '00:00', seconds = ':00', offset = ''] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:[.,]\d+)?)?( ?Z| ?[+-]\d\d:?\d\d)?)?$/.exec(
      text,
    ) ?? [];
  const stamp = date ? findStamp(`${date} ${time}${seconds}${offset}`) : undefined;
  if (stamp?.kind === 'instant') return stamp.ms;
  if (stamp?.kind === 'zoneless') return stamp.ms - offsetOfWall(zone, stamp.ms);
  return refuse(option, text, 'an age such as 15m, or a time such as "2026-03-05 10:00"');
}

export const readZone = (name: string | undefined): Zone =>
  name === undefined
    ? LOCAL_ZONE
    : (zoneNamed(name) ?? refuse('tz', name, 'a zone such as Asia/Shanghai, UTC or +08:00'));

export const readLimit = (text: string): number =>
  /^[1-9]\d*$/.test(text) ? Number(text) : refuse('limit', text, 'a whole number above 0');

/** UTF-16 is recognised by itself, and is UTF-8 by the time that lines are decoded. */
export function readEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding.replace(/^utf-16.*/, 'utf-8');
  } catch {
    return refuse('encoding', name, 'a name such as gbk, big5 or shift_jis');
  }
}
