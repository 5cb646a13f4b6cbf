import type { CallReport } from '../parse/fields';
import { withoutNumbers } from './likeness';
import type { StoryRecord } from './order';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What the caller or the callee reported of a call. */
export interface Side {
  readonly report: CallReport;
  readonly record: StoryRecord;
  readonly span?: Span;
  /** Other tracers' reports of the same side. */
  readonly twins?: StoryRecord[];
}

/** A node of the tree. It may have no side at all, and be known only by its lines or its children. */
export interface Call {
  readonly place: string;
  caller?: Side;
  callee?: Side;
  readonly lines: StoryRecord[];
  readonly children: Call[];
  /** Several calls have its parent's place, and nothing but time chose between them. */
  isParentGuessed?: boolean;
}

export const newCall = (place: string): Call => ({ place, lines: [], children: [] });

export function sideOf(record: StoryRecord, report: CallReport): Side {
  const { durationMs } = report;
  if (durationMs === undefined) return { report, record };
  const start = report.start ?? (record.time === undefined ? undefined : record.time - durationMs);
  return {
    report,
    record,
    span: start === undefined ? undefined : { start, end: start + durationMs },
  };
}

export const isCallers = ({ kind }: Pick<CallReport, 'kind'>): boolean =>
  kind === 'consumer' || kind === 'http-client';

/** TLog's timing line does not say. */
export const isSuccess = ({ error, timingOnly }: CallReport): boolean =>
  error === undefined && !timingOnly;

export const nameOf = ({ caller, callee }: Call): string | undefined =>
  (caller ?? callee)?.report.name;

/** As the caller saw it, where it said. */
export const durationOf = ({ caller, callee }: Call): number | undefined =>
  caller?.report.durationMs ?? callee?.report.durationMs;

export const errorOf = ({ caller, callee }: Call): string | undefined =>
  callee?.report.error ?? caller?.report.error;

export const statusOf = ({ caller, callee }: Call): number | undefined =>
  callee?.report.status ?? caller?.report.status;

/** The service that served the call, if anything of it is in the logs. */
export function calleeOf({ caller, callee, lines, children }: Call): string | undefined {
  // SOFATracer's caller logs its own error at the callee's place.
  const isSofa = caller?.report.start === undefined;
  const line = lines.find(({ service }) => !isSofa || service !== caller?.record.service);
  const child = children.find((call) => call.caller)?.caller;
  return (callee?.record ?? line ?? child?.record)?.service;
}

export const isSilent = (call: Call): boolean => !!call.caller && calleeOf(call) === undefined;

/** The records of its sides, the callee's first. */
export const reportsOf = ({ caller, callee }: Call): StoryRecord[] =>
  [callee, caller].flatMap((side) => (side ? [side.record, ...(side.twins ?? [])] : []));

/** A Dubbo method's name has no id in it, and `getV2` is not `getV3`. */
export const likeName = ({ kind, name }: Pick<CallReport, 'kind' | 'name'>): string =>
  kind === 'consumer' || kind === 'provider' ? name : withoutNumbers(name);

/** The same for calls of one method, or of paths that differ only in their ids. */
export function likenessOf(call: Call): string {
  const report = (call.caller ?? call.callee)?.report;
  // With no name, the first line is all that tells what the call was for.
  const line = call.lines[0]?.message.slice(0, 100);
  const name = report ? likeName(report) : line === undefined ? call.place : withoutNumbers(line);
  return `${calleeOf(call)}\n${name}`;
}

export const measuredSpanOf = ({ caller, callee }: Call): Span | undefined =>
  caller?.span ?? callee?.span;

/** The measured span, or else from the first to the last thing known to be in the call. */
export function spanOf(call: Call): Span | undefined {
  const sides = [call.caller?.record, call.callee?.record];
  return (
    measuredSpanOf(call) ??
    cover([...[...sides, ...call.lines].map(pointOf), ...call.children.map(spanOf)])
  );
}

/** On the callee's clock alone: its measured span, or else from its first line or call to its last. */
export function ownSpanOf(call: Call): Span | undefined {
  const service = calleeOf(call);
  const lines = call.lines.filter((line) => line.service === service);
  const calls = call.children.map(({ caller }) => caller?.span);
  return call.callee?.span ?? cover([...lines.map(pointOf), ...calls]);
}

export const pointOf = (record: StoryRecord | undefined): Span | undefined =>
  record?.time === undefined ? undefined : { start: record.time, end: record.time };

export function cover(spans: (Span | undefined)[]): Span | undefined {
  return spans.reduce(
    (a, b) =>
      a && b ? { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) } : (a ?? b),
    undefined,
  );
}

/** How far `inner` reaches out of `outer`, in milliseconds. */
export function overhang(outer: Span | undefined, inner: Span | undefined): number {
  if (!outer || !inner) return 0;
  return Math.max(0, outer.start - inner.start) + Math.max(0, inner.end - outer.end);
}

/** Parents before their children. */
export const flatten = (calls: readonly Call[]): Call[] =>
  calls.flatMap((call) => [call, ...flatten(call.children)]);
