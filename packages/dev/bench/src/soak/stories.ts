import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ROOT } from '@dubbo-trace/testing/releases';
import { numberOf, streams, type Job } from './job';
import type { Line } from './line-checker';

interface Story {
  readonly records: readonly { readonly text: string }[];
  readonly calls: readonly {
    place: string;
    parent: number | null;
    error: unknown;
    failureBegan: boolean;
  }[];
}

/** The logs are kept for this many runs of consecutive, and so overlapping, requests. */
const WINDOWS = 10;
const WINDOW = 300;
const PER_WINDOW = 10;

/** The tree that a request's payload calls for, with `!` where its failure begins. */
function treeOf(job: Job): string[] {
  const start = ['0', '0 > 0.1'];
  if (job.fault === 'error') return [...start, '0.1 > 0.1.1 !'];
  if (job.fault === 'worker-error') return [...start, '0.1 > 0.1.1', '0.1.1 > 0.1.1.1 !'];
  return [...start, '0.1 > 0.1.1', '0.1.1 > 0.1.1.1', ...(streams(job) ? ['0.1 > 0.1.2'] : [])];
}

/** Keeps a part of the logs, and has the real command tell some of its requests' stories. */
export class Stories {
  private readonly files = new Map<string, string[]>();
  private readonly linesById = new Map<string, string[]>();
  private readonly jobs: Job[] = [];
  private readonly period: number;

  constructor(requests: number) {
    this.period = Math.ceil(requests / WINDOWS);
  }

  /** From the second period on: in the first, processes are killed, and lose their last lines. */
  private isKept(id: string): boolean {
    const n = numberOf(id);
    return n >= this.period && n % this.period < WINDOW;
  }

  addJob(job: Job): void {
    if (!this.isKept(job.expected)) return;
    // How far a call that timed out or was aborted got is a matter of chance.
    const isPicked = job.fault
      ? job.fault === 'error' || job.fault === 'worker-error'
      : numberOf(job.expected) % this.period < PER_WINDOW;
    if (isPicked) this.jobs.push(job);
  }

  addLine({ name, traceId, expected }: Line, text: string): void {
    const id = expected ?? traceId;
    if (id === undefined || !this.isKept(id)) return;
    for (const [map, key] of [
      [this.files, name],
      [this.linesById, id],
    ] as const) {
      if (!map.has(key)) map.set(key, []);
      map.get(key)?.push(text);
    }
  }

  /** Gives how many were told, and the ids of those that were told wrongly. */
  check(most: number): { told: number; wrong: string[] } {
    const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-soak-'));
    try {
      for (const [name, lines] of this.files)
        writeFileSync(join(folder, `${name}.log`), `${lines.join('\n')}\n`);
      const step = Math.ceil(this.jobs.length / most);
      const jobs = this.jobs.filter((_, n) => n % step === 0);
      const wrong = jobs.filter((job) => !this.isToldRightly(job, folder));
      return { told: jobs.length, wrong: wrong.map(({ expected }) => expected) };
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  private isToldRightly(job: Job, folder: string): boolean {
    const args = [join(ROOT, 'dist/cli.js'), 'show', job.expected, folder, '--json'];
    const { records, calls } = JSON.parse(
      execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }),
    ) as Story;
    const tree = calls.map(({ place, parent, failureBegan }) => {
      const above = parent === null ? '' : `${calls[parent]?.place} > `;
      return `${above}${place}${failureBegan ? ' !' : ''}`;
    });
    const wasRefused = !job.fault && calls.some(({ place, error }) => place === '0.1.2' && error);
    const texts = records.map(({ text }) => text).sort();
    return (
      isDeepStrictEqual(texts, this.linesById.get(job.expected)?.sort()) &&
      isDeepStrictEqual(wasRefused ? tree.map((call) => call.replace(' !', '')) : tree, treeOf(job))
    );
  }
}
