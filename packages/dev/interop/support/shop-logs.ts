import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { LoggedCall } from './java-service';
import type { Shop } from './shop';

const COMMAND = join(__dirname, '../../../../dist/cli.js');

export interface Entry {
  readonly service: string;
  /** With its stack trace, if it has one. */
  readonly text: string;
  readonly traceId: string | undefined;
}

interface ShownCall {
  readonly parent: number | null;
  readonly service?: string;
  readonly silent?: boolean;
  readonly error?: string | null;
  readonly callee?: { readonly kind: string };
}

const entriesOf = (shop: Shop): Entry[] =>
  Object.entries(shop.logs()).flatMap(([service, lines]) =>
    lines
      .join('\n')
      .split(/\n(?=\d{4}-\d\d-\d\d[ T]|\{"level")/)
      .map((text) => ({
        service,
        text,
        traceId: /^.*?(?:\[traceId=|"traceId":")([^\]"]*)/.exec(text)?.[1] || undefined,
      })),
  );

/** What the services have logged, other than call records, that mentions `text`. */
export const entriesAbout = (shop: Shop, text: string): Entry[] =>
  entriesOf(shop).filter((entry) => entry.text.includes(text) && !entry.text.includes('traceCall'));

export const recordsOf = (shop: Shop, traceId: string): LoggedCall[] =>
  Object.values(shop.logs())
    .flat()
    .filter((line) => line.includes('"traceCall"') && line.includes(traceId))
    .map(
      (line) => (JSON.parse(line.slice(line.indexOf('{'))) as { traceCall: LoggedCall }).traceCall,
    )
    .filter((record) => record.traceId === traceId);

/** What `dubbo-trace show` makes of a request, as `web(stock! price)`. A call that failed has `!`. */
export async function treeOf(shop: Shop, traceId: string): Promise<string> {
  const args = [COMMAND, 'show', traceId, shop.writeLogs(), '--json'];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  const { calls } = JSON.parse(stdout) as { calls: ShownCall[] };
  const under = (parent: number | null): string =>
    calls
      .flatMap((call, index) => {
        if (call.parent !== parent) return [];
        const name = call.silent ? '?' : call.callee?.kind === 'task' ? 'task' : call.service;
        return `${name}${call.error ? '!' : ''}${under(index) && `(${under(index)})`}`;
      })
      .join(' ');
  return under(null);
}
