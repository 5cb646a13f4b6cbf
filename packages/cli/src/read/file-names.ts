import { basename } from 'node:path';
import type { Origin } from '../parse/record';
import { serviceOfFile } from '../parse/services';

const DATE = /(20\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)/;

/** What a file's name and age tell about its records. */
export function originOf(name: string, modified: number): Origin {
  const [, year, month, day] = DATE.exec(basename(name)) ?? [];
  const named = year ? Date.UTC(Number(year), Number(month) - 1, Number(day)) : undefined;
  return { name, service: serviceOfFile(name), day: named, modified };
}
