import type { CallRecord, TraceWarning } from '@dubbo-trace/core';
import { traceMixin } from '@dubbo-trace/pino';
import pino, { type Logger } from 'pino';

export type Line = Record<string, unknown>;

/** A pino destination that keeps its lines, and tells when one appears. */
export class LineRecorder {
  readonly lines: Line[] = [];
  private waiting: (() => void)[] = [];

  write(text: string): void {
    this.lines.push(JSON.parse(text) as Line);
    for (const wake of this.waiting.splice(0)) wake();
  }

  async line(matches: string | ((line: Line) => boolean)): Promise<Line> {
    for (;;) {
      const line = this.lines.find(
        typeof matches === 'string' ? ({ msg }) => msg === matches : matches,
      );
      if (line) return line;
      await new Promise<void>((wake) => this.waiting.push(wake));
    }
  }
}

export function recordLog(): { log: Logger; recorder: LineRecorder; lines: Line[] } {
  const recorder = new LineRecorder();
  return { log: pino({ mixin: traceMixin() }, recorder), recorder, lines: recorder.lines };
}

/** Tests call from outside any trace on purpose, so the warning of that is not kept. */
export function recordWarnings(): {
  warnings: TraceWarning[];
  codes: string[];
  onWarning(warning: TraceWarning): void;
} {
  const warnings: TraceWarning[] = [];
  const codes: string[] = [];
  return {
    warnings,
    codes,
    onWarning(warning) {
      if (warning.code === 'DUBBO_TRACE_UNTRACED_CALL') return;
      warnings.push(warning);
      codes.push(warning.code);
    },
  };
}

type Call = CallRecord['traceCall'];

export interface CallRecorder {
  readonly calls: Call[];
  onCall(record: CallRecord): void;
  /** Waits for a record of this kind. */
  first(kind: Call['kind']): Promise<Call>;
}

export function recordCalls(): CallRecorder {
  const calls: Call[] = [];
  let next = gate();
  return {
    calls,
    onCall({ traceCall }) {
      calls.push(traceCall);
      next.open();
      next = gate();
    },
    async first(kind) {
      for (;;) {
        const call = calls.find((each) => each.kind === kind);
        if (call) return call;
        await next.opened;
      }
    },
  };
}

export interface Gate {
  readonly opened: Promise<void>;
  open(): void;
}

/** Lets a test decide when something goes on, in place of a delay. */
export function gate(): Gate {
  let open = (): void => undefined;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

/** What a handler gives that does not answer. */
export const never = (): Promise<never> => new Promise(() => undefined);

export const GENERATED_ID = /^[0-9a-f]{32}$/;

/** Text that carriers tend to damage. */
export const AWKWARD_TEXTS: readonly string[] = [
  '北京',
  '😀 emoji',
  'two\r\nlines: injected',
  '100%',
  'a%20b',
  ' padded ',
  'tab\there',
  'a,b;c="d"',
  "UTF-8''%41",
  'half \ud83d pair',
  '',
];
