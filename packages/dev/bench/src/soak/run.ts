import { parseArgs } from 'node:util';
import { LEAKS, type Leak } from './job';
import { MISTAKES, UNBOUND_STEP } from './line-checker';
import { soak, type SoakResult } from './soak';

const MIB = 2 ** 20;
// Compiled code, and the hosts' buffers and statistics, move a heap by up to this much.
const HEAP_NOISE = 2 * MIB;

// A run in which one of these never happened has not tested it.
const REQUIRED_STEPS = [
  'gateway: aborted',
  'gateway: call failed',
  'first: call timed out',
  'second: throwing',
  'second: task failed',
  'second: worker died',
  'worker: running',
  'first: interceptor heard',
  'first: stream written',
  'stream: written',
  UNBOUND_STEP,
  'warning DUBBO_TRACE_SHARED_SOCKET',
  "a host's own line",
  'a call record',
];

const count = (n: number): string => n.toLocaleString('en');
const mib = (bytes: number): string => `${(bytes / MIB).toFixed(1)} MiB`;

/** Prints the result, and gives what is wrong with it. */
function judge(
  { load, checker, stories, heapsAtTenth, heapsAtEnd }: SoakResult,
  requests: number,
): string[] {
  const lines = [...checker.linesByStep.values()].reduce((sum, n) => sum + n, 0);
  console.log(`${count(load.sent)} requests, ${count(load.served)} served; ${count(lines)} lines`);
  for (const [step, n] of [...checker.linesByStep].sort()) {
    console.log(`  ${step.padEnd(36)}${count(n).padStart(10)}`);
  }
  const { mistakes } = checker;
  if (load.wrongAnswers > 0)
    mistakes.set('wrong ids', (mistakes.get('wrong ids') ?? 0) + load.wrongAnswers);
  console.log(MISTAKES.map((name) => `${name}: ${mistakes.get(name) ?? 0}`).join(', '));
  for (const sample of checker.samples) console.log(`  ${sample}`);

  const problems = REQUIRED_STEPS.filter((step) => !checker.linesByStep.has(step)).map(
    (step) => `no line "${step}": send more requests`,
  );
  problems.push(...mistakes.keys());
  // Each story takes a process of its own, so a short run tells fewer.
  const { told, wrong } = stories.check(Math.min(requests / 1000, 150));
  console.log(`stories told by dubbo-trace show: ${told}, wrongly: ${wrong.join(' ') || 0}`);
  if (told === 0 || wrong.length > 0) problems.push('wrong stories');
  if (load.sent < requests) problems.push('the time ran out: raise --minutes');
  if (load.served < load.sent * 0.8) problems.push('too few requests were served');

  console.log('heap after GC, at a tenth of the run and at its end:');
  for (const [name, before] of Object.entries(heapsAtTenth)) {
    const after = heapsAtEnd[name] as number;
    console.log(`  ${name.padEnd(36)}${mib(before).padStart(10)}${mib(after).padStart(10)}`);
    if (after > before + HEAP_NOISE) problems.push(`the heap of the ${name} grew`);
  }
  return problems;
}

async function main(): Promise<number> {
  const { values } = parseArgs({
    options: {
      requests: { type: 'string', default: '1000000' },
      minutes: { type: 'string', default: '30' },
      leak: { type: 'string' },
    },
  });
  const [requests, minutes] = [Number(values.requests), Number(values.minutes)];
  if (!(requests >= 1000 && minutes > 0 && [undefined, ...LEAKS].includes(values.leak as Leak))) {
    console.error(`Usage: soak [--requests 1000+] [--minutes N] [--leak ${LEAKS.join('|')}]`);
    return 2;
  }
  const start = Date.now();
  const limit = minutes * 60_000;
  // The services end when this process does.
  setTimeout(
    () => (console.error('FAILED: the run hangs'), process.exit(1)),
    limit + 90_000,
  ).unref();

  const problems = judge(await soak(requests, start + limit, values.leak as Leak), requests);
  const verdict = problems.length > 0 ? `FAILED: ${problems.join('; ')}` : 'PASSED';
  console.log(`${verdict} (${Math.round((Date.now() - start) / 1000)} s, Node ${process.version})`);
  return problems.length > 0 ? 1 : 0;
}

void main().then((code) => (process.exitCode = code));
