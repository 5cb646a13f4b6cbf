export interface Line {
  readonly name: string;
  readonly level: number;
  readonly msg: string;
  /** From the request's own arguments, so it says whose line this is without the trace. */
  readonly order: string;
  readonly traceId?: string;
  readonly item?: string;
  readonly shelf?: string;
}

const LEVELS: Record<number, string> = { 30: 'INFO', 40: 'WARN', 50: 'ERROR' };

export function format({ traceId = '(none)', name, level, order, msg, item, shelf }: Line): string {
  const mdc = [item && `item=${item}`, shelf && `shelf=${shelf}`].filter(Boolean);
  const columns = [traceId.padEnd(32), name.padEnd(7), (LEVELS[level] ?? '').padEnd(5), order, msg];
  return `  ${[...columns, ...mdc].join('  ')}`;
}

/** The lines whose id is not that of their order. */
export function wrongLines(lines: readonly Line[], ids: ReadonlyMap<string, string>): Line[] {
  return lines.filter(({ order, traceId }) => traceId === undefined || traceId !== ids.get(order));
}
