import { DAY, HOUR, MINUTE, parseOffset } from '../parse/stamp';

/** The zone in which times without one are read, and in which all times are shown. */
export interface Zone {
  /** The user named it, so no source is moved out of it. */
  readonly isChosen: boolean;
  offsetAt(instant: number): number;
}

export const LOCAL_ZONE: Zone = {
  isChosen: false,
  offsetAt: (instant) => -new Date(instant).getTimezoneOffset() * MINUTE,
};

/** Takes `Asia/Shanghai`, `UTC` or `+08:00`. Gives nothing for a name that is no zone. */
export function zoneNamed(name: string): Zone | undefined {
  // Intl would read CST as Chicago.
  const fixed = name.toUpperCase() === 'CST' ? 8 * HOUR : parseOffset(name);
  if (fixed !== undefined) return { isChosen: true, offsetAt: () => fixed };
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const known = new Map<number, number>();
  const offsetAt = (instant: number): number => {
    const quarter = Math.floor(instant / (15 * MINUTE));
    const offset =
      known.get(quarter) ?? parseOffset(/GMT\S*/.exec(format.format(instant))?.[0] ?? '');
    known.set(quarter, offset ?? 0);
    return offset ?? 0;
  };
  return { isChosen: true, offsetAt };
}

/** The offset of `zone` when its clocks show `wall`. */
export const offsetOfWall = (zone: Zone, wall: number): number =>
  zone.offsetAt(wall - zone.offsetAt(wall));

// Neighbouring times nearly always share a day.
let around: { zone: Zone; day: number; before: number; after: number } | undefined;

/** Both instants, if the clocks show `wall` twice as summer time ends. */
export function repeatOf(zone: Zone, wall: number): [first: number, second: number] | undefined {
  const day = Math.floor(wall / DAY);
  if (around?.zone !== zone || around.day !== day) {
    around = {
      zone,
      day,
      before: zone.offsetAt((day - 1) * DAY),
      after: zone.offsetAt((day + 2) * DAY),
    };
  }
  const { before, after } = around;
  const isRepeated =
    before > after && [before, after].every((offset) => zone.offsetAt(wall - offset) === offset);
  return isRepeated ? [wall - before, wall - after] : undefined;
}

/** `UTC`, `UTC+08:00`. */
export function offsetName(offset: number): string {
  if (offset === 0) return 'UTC';
  return `UTC${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}
