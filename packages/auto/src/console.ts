import { formatWithOptions } from 'node:util';
import { getTraceId, logFields } from '@dubbo-trace/core';
import { note } from './report';
import { settings } from './settings';

// trace() and assert() print through error() and warn().
const STREAMS = { debug: 'stdout', info: 'stdout', log: 'stdout', warn: 'stderr', error: 'stderr' };

function parseObject(text: string): object | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}

/** In the text itself, since parsing rounds large numbers and drops the layout. */
function markJson(text: string): string | undefined {
  const object = parseObject(text);
  if (!object) return undefined;
  const ours = Object.entries(logFields()).filter(([key]) => !Object.hasOwn(object, key));
  const members = JSON.stringify(Object.fromEntries(ours)).slice(1, -1);
  const comma = members && Object.keys(object).length > 0 ? ',' : '';
  return text.replace('{', () => `{${members}${comma}`);
}

/** The id to mark a line with, where the option `console` is on. */
export const idForConsole = (): string | undefined =>
  settings().console ? getTraceId() : undefined;

export function labelOf(traceId: string): string {
  // By this the command finds a line's call.
  const { spanId, tracePlace: place = spanId } = logFields();
  return `[traceId=${traceId}${place === undefined ? '' : ` spanId=${place}`}] `;
}

/** Every line is marked, since shippers and grep take each by itself. */
function mark(text: string, traceId: string): string {
  const label = labelOf(traceId);
  // The second is what a wrapper of the app's own writes.
  const isMarked = text.includes(label) || text.startsWith(`[${traceId}] `);
  if (isMarked) return text;
  const markLine = (line: string): string => (line && markJson(line)) ?? label + line;
  return (text.includes('\n') && markJson(text)) || text.split('\n').map(markLine).join('\n');
}

export function traceConsole(): void {
  for (const [method, name] of Object.entries(STREAMS) as ['log', 'stdout'][]) {
    console[method] = new Proxy(console[method], {
      apply(print, self, args: unknown[]) {
        const traceId = idForConsole();
        if (traceId === undefined) return Reflect.apply(print, self, args);
        const colors = process[name].isTTY && process[name].hasColors();
        return print.call(self, mark(formatWithOptions({ colors }, ...args), traceId));
      },
    });
  }
  note('traced console');
}
