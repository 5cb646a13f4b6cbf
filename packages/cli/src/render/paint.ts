import type { Level } from '../parse/level';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };
const SERVICE_STYLES: Style[] = ['cyan', 'magenta', 'blue', 'green', 'yellow'];

export type Style = keyof typeof CODES;
export type Paint = (style: Style | undefined, text: string) => string;

/** Where the output goes. */
export interface Screen {
  readonly paint: Paint;
  /** Only a terminal has them. Elsewhere nothing is wrapped, cut or folded to fit. */
  readonly columns?: number;
}

export const plain: Paint = (_, text) => text;
export const coloured: Paint = (style, text) =>
  style && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;

export const styleOfService = (index: number): Style | undefined =>
  SERVICE_STYLES[index % SERVICE_STYLES.length];

export const styleOfLevel = (level: Level | undefined): Style =>
  level === 'ERROR' || level === 'FATAL' ? 'red' : level === 'WARN' ? 'yellow' : 'dim';
