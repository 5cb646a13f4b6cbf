import { calleeOf, cover, durationOf, errorOf, flatten, isSilent, reportsOf } from '../story/call';
import { spanOf, type Call, type Span } from '../story/call';
import { gistOf } from '../story/exceptions';
import { coveredBy } from '../story/time-spent';
import { errorsOf, stepsOf } from './steps';
import { bar, barWidth, likeLinesRow, recordLines, roomIn, serviceStyle } from './terminal-parts';
import { stepsInView, type View } from './terminal-parts';
import { clip, inert, widthOf, withCommas } from './text';
import { calleeLabel, callLabel, duration, likeLabel, SILENT } from './words';

const DURATION_WIDTH = 9;

export function* treeLines(view: View): Generator<string> {
  const said = new Set<string>();
  for (const step of stepsInView(
    view,
    view.story.roots.map((call) => ({ call })),
  )) {
    if ('call' in step) yield* callLines(view, step.call, '', '', said);
    else if ('calls' in step) yield runRow(view, step.calls, '');
  }
}

/**
 * @param lead What stands before the call's own row.
 * @param indent What stands before the rows below it.
 * @param said Errors that were printed already. One error usually passes up through every call.
 */
function* callLines(
  view: View,
  call: Call,
  lead: string,
  indent: string,
  said: Set<string>,
): Generator<string> {
  const { paint, folder } = view;
  yield callRow(view, call, lead);
  const steps = stepsInView(view, stepsOf(call));
  const lastCall = steps.findLastIndex((step) => 'call' in step || 'calls' in step);
  const under = (guide: string, text: string): string => paint('dim', indent + guide) + text;
  const margin = { left: indent.length + 2 };

  for (const [index, step] of steps.entries()) {
    const [branch, guide] = index < lastCall ? ['├─ ', '│ '] : ['└─ ', '  '];
    if ('call' in step)
      yield* callLines(view, step.call, indent + branch, `${indent}${guide} `, said);
    else if ('calls' in step) yield runRow(view, step.calls, indent + branch);
    else if ('likeLines' in step) yield under(guide, likeLinesRow(view, step.likeLines));
    else for (const line of recordLines(view, step.line, margin)) yield under(guide, line);
  }
  for (const record of view.full ? reportsOf(call) : []) {
    for (const line of recordLines(view, record, margin)) yield under('  ', line);
  }
  if (isSilent(call)) yield under('  ', paint('yellow', SILENT));
  for (const error of errorsOf(call)) {
    const isLogged = call.lines.some(({ message }) => message.includes(error));
    const isNew = !said.has(gistOf(error)) && !isLogged;
    said.add(gistOf(error));
    if (!isNew) continue;
    const room = roomIn(view, margin.left + 2);
    const rows = folder?.first(error, room, room) ?? [inert(error)];
    yield* rows.map((row, at) => under('  ', paint('red', `${at ? ' ' : '✖'} ${row}`)));
  }
}

interface Cells {
  readonly head: string;
  /** Kept whole, before the label. */
  readonly times?: string;
  readonly label: string;
  readonly span?: Span;
  readonly ms?: number;
  readonly isMeasured: boolean;
}

function callRow(view: View, call: Call, lead: string): string {
  const [measured, span] = [durationOf(call), spanOf(call)];
  return row(view, call, lead, {
    head: `${call.place}${call.isParentGuessed ? '~' : ''}`,
    label: callLabel(call),
    span,
    ms: measured ?? ((span && span.end - span.start) || undefined),
    isMeasured: measured !== undefined,
  });
}

/** One row for like calls. Those that ran side by side count once in its time. */
function runRow(view: View, calls: Call[], lead: string): string {
  const [first, last] = [calls[0], calls.at(-1)] as [Call, Call];
  const all = flatten(calls);
  if (view.folder) {
    view.folder.folded.calls += all.length;
    view.folder.folded.lines += all.reduce((sum, { lines }) => sum + lines.length, 0);
  }
  const spans = calls.flatMap((call) => spanOf(call) ?? []);
  const lastStep = last.place.slice(last.place.lastIndexOf('.') + 1);
  return row(view, first, lead, {
    head: first.place === last.place ? first.place : `${first.place}…${lastStep}`,
    times: `${withCommas(calls.length)} × `,
    label: likeLabel(first) || 'calls',
    span: cover(spans),
    ms: coveredBy(spans) || undefined,
    isMeasured: durationOf(first) !== undefined,
  });
}

function row(view: View, call: Call, lead: string, cells: Cells): string {
  const { paint } = view;
  const { head, times = '', span, ms, isMeasured } = cells;
  const room = view.width - barWidth(view) - DURATION_WIDTH - 3;
  const service = clip(inert(calleeLabel(call)), 24);
  const used = widthOf(`${lead}${head} ${service} ${times}`);
  const label = clip(inert(cells.label), Math.max(view.folder ? 8 : 16, room - used));
  const gap = ' '.repeat(Math.max(0, room - used - widthOf(label)));

  const failed = errorOf(call) !== undefined;
  const style = serviceStyle(view, calleeOf(call));
  const time = ms === undefined ? '' : `${isMeasured ? '' : '≥ '}${duration(ms)}`;
  return (
    `${paint('dim', `${lead}${head} `)}${paint(style, service)} ${paint('bold', times + label)}${gap} ` +
    `${failed ? paint('red', '✖') : ' '}${time.padStart(DURATION_WIDTH)} ` +
    bar(view, span, isMeasured ? '█' : '░', failed ? 'red' : style)
  );
}
