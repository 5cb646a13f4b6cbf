import { isErrorLevel } from '../parse/level';
import { durationOf, errorOf, flatten, likenessOf, statusOf } from '../story/call';
import type { Call } from '../story/call';
import { groupBy } from '../story/group-by';
import { headline } from '../story/headline';
import { withoutNumbers } from '../story/likeness';
import type { StoryRecord } from '../story/order';
import type { Story } from '../story/story';
import type { Step } from './steps';

/** A step, several calls that share a row, or lines that are like the one before. */
export type FoldedStep = Step | { readonly calls: Call[] } | { readonly likeLines: StoryRecord[] };

const LEAST = { calls: 4, lines: 6 };

/** Puts the steps that are alike, as those of a loop, where the first of them is. */
export function foldRuns(steps: Step[], { failure }: Story): FoldedStep[] {
  const replaced = new Map<Step, FoldedStep[]>();
  const fold = (run: Step[], into: FoldedStep[]): void =>
    run.forEach((step, index) => replaced.set(step, index ? [] : into));

  const callSteps = steps.filter((step) => 'call' in step);
  for (const like of groupBy(callSteps, ({ call }) => keyOfCall(call)).values()) {
    const total = like.reduce((sum, { call }) => sum + (durationOf(call) ?? 0), 0);
    const origin = like.find(({ call }) => failure?.call && flatten([call]).includes(failure.call));
    // One of those that went wrong stays open to show how, and so does one that is far the slowest.
    const open = origin ?? like.find(({ call }, index) => index === 0 && troubleIn(call));
    const run = like.filter((step) => step !== open && (durationOf(step.call) ?? 0) <= total / 2);
    if (run.length >= LEAST.calls) fold(run, [{ calls: run.map(({ call }) => call) }]);
  }

  const lineSteps = steps.filter((step) => 'line' in step);
  for (const run of groupBy(lineSteps, ({ line }) => keyOfLine(line)).values()) {
    if (run.length < LEAST.lines) continue;
    fold(run, [run[0] as Step, { likeLines: run.slice(1).map(({ line }) => line) }]);
  }
  return steps.flatMap((step) => replaced.get(step) ?? step);
}

const keyOfLine = (line: StoryRecord): string =>
  `${line.service} ${line.level} ${withoutNumbers(headline(line))}`;

const keyOfCall = (call: Call): string =>
  [likenessOf(call), statusOf(call), troubleIn(call)].join('\n');

/** The errors and warnings in a call and below it. */
function troubleIn(call: Call): string {
  const troubles = flatten([call]).flatMap((one) => [
    withoutNumbers(errorOf(one) ?? ''),
    ...one.lines.filter(({ level }) => level === 'WARN' || isErrorLevel(level)).map(keyOfLine),
  ]);
  return [...new Set(troubles)].join('');
}
