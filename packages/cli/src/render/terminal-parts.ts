import { isErrorLevel } from '../parse/level';
import type { Span } from '../story/call';
import { FRAME } from '../story/exceptions';
import type { StoryRecord } from '../story/order';
import type { Story } from '../story/story';
import type { Folder, Row } from './fold';
import { styleOfLevel, styleOfService, type Paint, type Style } from './paint';
import { foldRuns, type FoldedStep } from './runs';
import { shareOf, type Step } from './steps';
import { count, inert } from './text';
import { clock } from './words';

export interface View {
  readonly story: Story;
  readonly paint: Paint;
  readonly width: number;
  /** Records as they were written, in place of their messages. */
  readonly full: boolean;
  /** Only on a terminal, and not with `full`. */
  readonly folder?: Folder;
}

export const serviceStyle = ({ story }: View, service: string | undefined): Style | undefined =>
  service === undefined ? 'dim' : styleOfService(story.services.indexOf(service));

/** The columns of the waterfall. */
export const barWidth = ({ width }: View): number => Math.floor(width * (width < 100 ? 0.2 : 0.3));

export function bar(view: View, span: Span | undefined, cell: string, style?: Style): string {
  if (!span) return '';
  const columns = barWidth(view);
  const { start, end } = shareOf(span, view.story);
  const from = Math.max(0, Math.min(columns - 1, Math.round(start * columns)));
  const length = Math.max(1, Math.min(columns, Math.round(end * columns)) - from);
  return ' '.repeat(from) + view.paint(style, cell.repeat(length));
}

export const stepsInView = ({ folder, story }: View, steps: Step[]): FoldedStep[] =>
  folder ? foldRuns(steps, story) : steps;

/** Where the text of a record goes: the columns to its left, and its service's cell if it has one. */
export interface Margin {
  readonly left: number;
  readonly cell?: { readonly text: string; readonly width: number };
}

/** Deep in a tree, a row overflows before its text gets narrower than this. */
const LEAST_ROOM = 24;

export const roomIn = ({ width }: View, left: number): number => Math.max(LEAST_ROOM, width - left);

/** A record's lines. All but the first are indented, so that log text cannot pass for a record. */
export function recordLines(view: View, record: StoryRecord, { left, cell }: Margin): string[] {
  const { paint, story, folder } = view;
  const [line = '', ...rest] = (view.full ? record.text : record.message).split('\n');
  const lines = rest.filter((line) => view.full || line.trim());
  const style = isErrorLevel(record.level) ? 'red' : undefined;
  const time = clock(record.time, story) + (story.placedByTime.has(record) ? '~' : ' ');
  const level = paint(styleOfLevel(record.level), (record.level ?? '').padEnd(5));
  const room = roomIn(view, left + 2);
  const firstRoom = roomIn(view, left + time.length + (cell?.width ?? 0) + 6);
  const [first = '', ...wrapped] = folder?.first(line, firstRoom, room) ?? [inert(line)];
  const below =
    folder?.below(line, lines, room) ??
    lines.map((text): Row => ({ text: inert(text), kind: FRAME.test(text) ? 'frame' : 'text' }));
  return [
    `${paint('dim', time)}${cell?.text ?? ''}${level} ${paint(style, first)}`,
    ...wrapped.map((text) => `  ${paint(style, text)}`),
    ...below.map(({ text, kind }) => {
      // The frames that folding keeps are the app's own, and worth reading.
      const frameStyle = kind === 'frame' && folder ? undefined : 'dim';
      return `  ${paint(kind === 'text' ? style : frameStyle, text)}`;
    }),
    ...(record.cut ? [`  ${paint('yellow', '… cut at the limit for a record')}`] : []),
  ];
}

export function likeLinesRow({ paint, folder, story }: View, lines: StoryRecord[]): string {
  if (folder) folder.folded.lines += lines.length;
  const until = clock(lines.at(-1)?.time, story).trim();
  return paint(
    'dim',
    `  … ${count(lines.length, 'more line')} like it${until && `, until ${until}`}`,
  );
}
