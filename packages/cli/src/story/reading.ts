import type { Origin } from '../parse/record';
import { DAY, HOUR, type Stamp } from '../parse/stamp';
import { offsetOfWall, type Zone } from './zone';

/** One way to read a source's times. */
export interface Reading {
  readonly zone: Zone;
  /** An instant close to them, which gives a missing date or year. */
  readonly near: number;
  readonly isSwapped: boolean;
  /** In place of the zone's. */
  readonly offset?: number;
}

export function instantOf(stamp: Stamp, { zone, near, isSwapped, offset }: Reading): number {
  const { kind, ms, swappedMs = ms, likelyOffset } = stamp;
  const known = offset ?? (zone.isChosen ? undefined : likelyOffset);
  if (kind === 'dateless') {
    const time = ms - (known ?? zone.offsetAt(near));
    return time + Math.round((near - time) / DAY) * DAY;
  }
  const wall = kind === 'yearless' ? inLikelyYear(ms, near) : isSwapped ? swappedMs : ms;
  return wall - (known ?? offsetOfWall(zone, wall));
}

/** Logs are of the past, but a file can be named for the first day of its month. */
function inLikelyYear(ms: number, near: number): number {
  const latest = Math.min(near + 32 * DAY, Math.max(near, Date.now()) + 2 * DAY);
  const year = new Date(latest).getUTCFullYear();
  const time = new Date(ms).setUTCFullYear(year);
  return time <= latest ? time : new Date(ms).setUTCFullYear(year - 1);
}

/** A file's lines were written on the day in its name, or else in the day before it last changed. */
export const middleOf = ({ day, modified }: Origin, zone: Zone): number =>
  day === undefined ? modified - 11 * HOUR : day + 12 * HOUR - zone.offsetAt(day);
