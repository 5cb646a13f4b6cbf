import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Case } from './case';
import { CASE_FILES, loadCases } from './load-cases';
import { median } from './measure';

const TIME_LIMIT_MS = 120_000;

function runOnce(file: string, id: string, name: string): number {
  const args = ['--expose-gc', join(__dirname, 'contender.js'), file, id, name];
  return Number(execFileSync(process.execPath, args, { timeout: TIME_LIMIT_MS }));
}

const digits = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

function report(id: string, { title, unit, target }: Case, figures: Map<string, number[]>): void {
  const of = (name: string): number[] => figures.get(name) ?? [];
  const ratio = (a: string, b: string): number =>
    median(of(a).map((figure, round) => figure / (of(b)[round] as number)));
  const [first] = [...figures.keys()] as [string];

  console.log(`\n${title} (${id})`);
  for (const [name, values] of figures) {
    const spread = `${digits(Math.min(...values))} to ${digits(Math.max(...values))}`;
    const against = name === first ? '' : `${first} / this = ${ratio(first, name).toFixed(2)}`;
    const figure = `${digits(median(values)).padStart(7)} ${unit}`;
    console.log(`  ${name.padEnd(40)}${figure}  ${`(${spread})`.padEnd(20)}${against}`.trimEnd());
  }
  const isMet = target.isMet(ratio, (name) => median(of(name)));
  console.log(`  target: ${target.text}: ${isMet ? 'met' : 'MISSED'}`);
}

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '7' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const all = CASE_FILES.flatMap((file) =>
  Object.entries(loadCases(file)).map(([id, definition]) => ({ file, id, definition })),
);
const ids = all.map(({ id }) => id);
if (!Number.isInteger(rounds) || rounds < 1 || positionals.some((id) => !ids.includes(id))) {
  console.error(`Usage: bench [--rounds N] [case ...], with these cases: ${ids.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
console.log(`Median (least to greatest) of ${rounds} rounds, each figure from a new process.`);
for (const { file, id, definition } of all) {
  if (positionals.length > 0 && !positionals.includes(id)) continue;
  const names = Object.keys(definition.contenders);
  const figures = new Map(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    // Alternating, so that a drift of the machine favours nobody.
    for (const name of round % 2 ? names.toReversed() : names) {
      figures.get(name)?.push(runOnce(file, id, name));
    }
  }
  report(id, definition, figures);
}
