import { HOUR, MINUTE } from '../parse/stamp';
import {
  calleeOf,
  durationOf,
  isSilent,
  likeName,
  nameOf,
  statusOf,
  type Call,
} from '../story/call';
import type { Failure } from '../story/failure';
import { workOf } from '../story/outcome';
import type { Story } from '../story/story';
import type { TimeSpent } from '../story/time-spent';
import { offsetName, type Zone } from '../story/zone';
import { count } from './text';

// The sentences that the terminal and the page share. They hold log text, not yet made safe.

export const NO_TREE = 'No call records or places, so this is a timeline and not a call tree.';
export const UNPLACED = 'Lines with no place in the tree';
export const SUSPECTS =
  'Perhaps of this request: no id, but next on its thread, with the same error';

export function duration(ms: number): string {
  if (ms < 9.95) return `${Number(ms.toFixed(1))} ms`;
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 2 * MINUTE) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
  return ms < 2 * HOUR ? `${(ms / MINUTE).toFixed(1)} min` : `${(ms / HOUR).toFixed(1)} h`;
}

/** `2026-03-05 10:00:00.120` */
export const dateTime = (time: number, zone: Zone): string =>
  new Date(time + zone.offsetAt(time)).toISOString().slice(0, -1).replace('T', ' ');

/** The time of day, with the date in a story that lasts for days. */
export function clock(time: number | undefined, { zone, span }: Story): string {
  const length = span && span.end - span.start > 12 * HOUR ? 18 : 12;
  return time === undefined ? ' '.repeat(length) : dateTime(time, zone).slice(-length);
}

export function overview({ span, zone, services, records }: Story): string {
  const when =
    span && `${dateTime(span.start, zone).slice(0, 10)} ${offsetName(zone.offsetAt(span.start))}`;
  const length = span && duration(span.end - span.start);
  const parts = [when, length, count(services.length, 'service'), count(records.length, 'record')];
  return parts.filter(Boolean).join(' · ');
}

/** `Orders/get` for `com.example.Orders/get`. */
export const shortName = (call: Call): string =>
  nameOf(call)?.replace(/^(?:[a-z]\w*\.)+(?=[A-Z][\w$]*\/)/, '') ?? '';

/** What stands for the callee in the tree. */
export const calleeLabel = (call: Call): string =>
  calleeOf(call) ?? call.caller?.report.peer ?? (call.caller ? '?' : '(no record)');

export function callLabel(call: Call): string {
  const task = call.callee?.report.kind === 'task' ? 'task ' : '';
  const status = statusOf(call);
  return `${task}${shortName(call)}${status ? ` ${status}` : ''}`;
}

/** The name that a call shares with those like it. */
export function likeLabel(call: Call): string {
  const report = (call.caller ?? call.callee)?.report;
  return report ? likeName({ kind: report.kind, name: shortName(call) }) : '';
}

export const SILENT = 'no line from the callee';

const where = (call: Call): string =>
  shortName(call) ? `${shortName(call)} (${call.place})` : `place ${call.place}`;

/** A heading, and the error. */
export function failureWords(failure: Failure): [string, string] {
  const { call, service, message, handled, isGuess } = failure;
  const from = call?.caller ? ` from ${call.caller.record.service}` : '';
  let origin = `in ${service}`;
  if (call) origin = service ? `${origin}, at ${where(call)}` : `at the call ${where(call)}${from}`;
  origin += slownessWords(failure);
  if (handled) {
    const after = handled === 'surely' ? 'went on to succeed' : 'seems to have gone on';
    return [`An error arose ${origin}, and the request ${after}`, message];
  }
  if (failure.mayHaveGoneOn) origin += ', though the request may have gone on';
  if (!call) return [`First error logged ${origin}`, message];
  return [
    isGuess ? `A guess: the failure probably began ${origin}` : `Failure began ${origin}`,
    message,
  ];
}

function slownessWords({ call, gaveUp }: Failure): string {
  if (!call || !gaveUp) return '';
  const measured =
    call.callee?.report.durationMs ?? (isSilent(call) ? durationOf(call) : undefined);
  const took = measured === undefined ? `at least ${duration(workOf(call))}` : duration(measured);
  const after = gaveUp.afterMs === undefined ? '' : ` after ${duration(gaveUp.afterMs)}`;
  return `: it took ${took}, and ${gaveUp.service} gave up${after}`;
}

export function timeWords(spent: TimeSpent, { span, roots }: Story): string {
  const whole = roots.length === 1 ? durationOf(roots[0] as Call) : undefined;
  const total = whole ?? (span ? span.end - span.start : 0);
  const share = total >= spent.ms && total > 0 ? ` (${Math.round((100 * spent.ms) / total)}%)` : '';
  const amount = duration(spent.ms) + share;
  if (spent.where === 'gap') {
    const [from, to] = [spent.after.service, spent.before.service];
    const between = from === to ? `two lines of ${from}` : `a line of ${from} and one of ${to}`;
    return `Longest gap: ${amount} between ${between}`;
  }
  const { call } = spent;
  if (spent.where === 'like calls') {
    const [name, callee] = [likeLabel(call), calleeOf(call)];
    const calls = `${count(spent.count, 'call')}${name && ` of ${name}`}`;
    return `Most time: ${amount} in ${calls}${callee ? ` to ${callee}` : ''}`;
  }
  if (spent.where === 'lines') {
    // A callee may go on long after its last line.
    const hasUntimed = call.children.some((child) => durationOf(child) === undefined);
    const or = hasUntimed ? ', or in a call that it waited for' : '';
    return `Most time, going by its lines: ${amount} in ${calleeOf(call)}, at ${where(call)}${or}`;
  }
  if (spent.where === 'callee') {
    return `Most time: ${amount} in ${calleeOf(call)} itself, at ${where(call)}`;
  }
  if (spent.where === 'unseen') return `Most time: ${amount} waiting for ${where(call)}`;
  const sides = `${call.caller?.record.service} and ${calleeOf(call)}`;
  return `Most time: ${amount} between ${sides} (network or queue), at ${where(call)}`;
}
