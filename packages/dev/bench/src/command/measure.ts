import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export interface Measure {
  readonly seconds: number;
  readonly peakMb: number;
  readonly stdout: string;
}

const BIN = join(__dirname, '../../../../cli/dist/bin.js');

/** The run with the median time. Output goes to a pipe: at /dev/null, grep stops at its first hit. */
export function measure(runs: number, program: string, ...args: string[]): Measure {
  const all = Array.from({ length: runs }, (): Measure => {
    const start = performance.now();
    const { status, output, error } = spawnSync(program, args, {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 300_000,
    });
    if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? output[2]}`);
    const seconds = (performance.now() - start) / 1000;
    return { seconds, peakMb: (Number(output[3]) * 1024) / 1e6, stdout: output[1] ?? '' };
  });
  return all.sort((a, b) => a.seconds - b.seconds)[runs >> 1] as Measure;
}

export const measureCommand = (runs: number, ...args: string[]): Measure =>
  measure(runs, process.execPath, '-r', join(__dirname, 'report-memory.js'), BIN, ...args);
