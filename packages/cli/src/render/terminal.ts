import { isFailure } from '../parse/record';
import { CAUSED_BY } from '../story/headline';
import type { StoryRecord } from '../story/order';
import { lanesOf } from './steps';
import { bar, barWidth, likeLinesRow, recordLines, serviceStyle } from './terminal-parts';
import { stepsInView, type View } from './terminal-parts';
import { treeLines } from './terminal-tree';
import { clip, count, hanging, inert, pad, widthOf } from './text';
import { duration, failureWords, NO_TREE, overview, SUSPECTS, timeWords, UNPLACED } from './words';

/** The story for a terminal. What it comes to is last, where a long story leaves it in sight. */
export function* storyLines(view: View): Generator<string> {
  const { story, paint } = view;
  const title = [paint('bold', inert(story.traceId)), paint('dim', overview(story))];
  const isTooLong = story.traceId.length + 2 + overview(story).length > columnsOf(view);
  yield* isTooLong ? title : [title.join('  ')];
  yield '';
  if (story.roots.length) {
    yield* treeLines(view);
    if (story.unplaced.length) yield* ['', paint('bold', UNPLACED)];
  } else {
    yield* laneLines(view);
    yield '';
  }
  yield* timelineLines(view, story.unplaced);
  if (story.suspects.length) yield* ['', paint('yellow', SUSPECTS)];
  yield* timelineLines(view, story.suspects);

  const closing = [...findingLines(view), ...noteLines(view)];
  if (closing.length) yield* ['', ...closing];
}

/** Only what is folded is also wrapped. */
const columnsOf = ({ folder, width }: View): number => (folder ? width : Infinity);

const serviceWidth = ({ story }: View): number =>
  story.services.reduce((most, name) => Math.max(most, Math.min(24, widthOf(inert(name)))), 0);

const serviceCell = (view: View, service: string, width: number): string =>
  view.paint(serviceStyle(view, service), pad(clip(inert(service), width), width));

function* laneLines(view: View): Generator<string> {
  const width = serviceWidth(view);
  for (const { service, records, span } of lanesOf(view.story)) {
    const mark = records.some(isFailure) ? view.paint('red', '✖') : ' ';
    const length = span && span.end > span.start ? duration(span.end - span.start) : '';
    const room = Math.max(0, view.width - barWidth(view) - width - 14);
    yield (
      `${serviceCell(view, service, width)}  ` +
      `${view.paint('dim', count(records.length, 'record').padEnd(room))} ${mark}${length.padStart(9)} ` +
      bar(view, span, '░', serviceStyle(view, service))
    );
  }
}

function* timelineLines(view: View, records: StoryRecord[]): Generator<string> {
  const width = serviceWidth(view);
  for (const step of stepsInView(
    view,
    records.map((line) => ({ line })),
  )) {
    if ('likeLines' in step) yield likeLinesRow(view, step.likeLines);
    if (!('line' in step)) continue;
    const cell = { text: `${serviceCell(view, step.line.service, width)} `, width: width + 1 };
    yield* recordLines(view, step.line, { left: 0, cell });
  }
}

function* findingLines(view: View): Generator<string> {
  const { story, paint } = view;
  const rows = (lead: string, text: string): string[] =>
    hanging(lead, inert(text), columnsOf(view));
  if (story.failure) {
    const [heading, error] = failureWords(story.failure);
    const { handled } = story.failure;
    yield* rows(handled ? '! ' : '✖ ', heading).map((row) =>
      paint(handled ? 'yellow' : 'red', row),
    );
    const [thrown, ...causes] = error.split(CAUSED_BY);
    if (thrown) yield* rows('  ', thrown);
    for (const cause of causes) yield* rows('  ', `caused by ${cause}`);
  }
  if (!story.timeSpent) return;
  const [first = '', ...rest] = rows('  ', timeWords(story.timeSpent, story));
  yield* [paint('yellow', '◷') + first.slice(1), ...rest];
}

function noteLines(view: View): string[] {
  const { story, paint, folder } = view;
  return [...story.notes, story.roots.length ? undefined : NO_TREE, folder?.note]
    .flatMap((note) => (note ? hanging('· ', inert(note), columnsOf(view)) : []))
    .map((row) => paint('dim', row));
}
