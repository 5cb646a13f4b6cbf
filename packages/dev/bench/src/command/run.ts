import { strictEqual } from 'node:assert';
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { idOf, orderOf, RECORDS, writeLogs } from './logs';
import { measure, measureCommand, type Measure } from './measure';

// `bench:command 50` runs on 50 MB in place of 500.
const MB = Number(process.argv[2] ?? 500);

function row(name: string, { seconds, peakMb }: Measure, remark = ''): void {
  const memory = peakMb ? `${peakMb.toFixed(0)} MB` : '';
  console.log(`| ${name} | ${seconds.toFixed(2)} s | ${memory} | ${remark} |`);
}

/** A figure counts only if the command found what is there. */
function show(runs: number, id: string, path: string, records: number): Measure {
  const result = measureCommand(runs, 'show', id, path, '--json');
  strictEqual(JSON.parse(result.stdout).records.length, records);
  return result;
}

function find(runs: number, filter: string, path: string, requests: number): Measure {
  const result = measureCommand(runs, 'find', filter, path);
  strictEqual(result.stdout.split('\n').length - 1, requests);
  return result;
}

async function compareShow(folder: string, path: string, id: string): Promise<void> {
  const [grep, plain] = [measure(5, 'grep', '-F', id, path), show(5, id, path, RECORDS)];
  row(`\`grep -F\`, ${MB} MB`, grep);
  row(`\`show\`, ${MB} MB`, plain, `${(plain.seconds / grep.seconds).toFixed(1)} times grep`);

  const gzipped = join(folder, 'mixed.log.gz');
  await pipeline(createReadStream(path), createGzip(), createWriteStream(gzipped));
  const [zgrep, unpacked] = [measure(3, 'zgrep', '-F', id, gzipped), show(3, id, gzipped, RECORDS)];
  row('`zgrep -F`, the same gzipped', zgrep);
  row('`show`, gzipped', unpacked, `${(unpacked.seconds / zgrep.seconds).toFixed(2)} times zgrep`);

  const large = join(folder, 'large.log');
  for (let copy = 0; copy < 10; copy++) {
    const input = createReadStream(path, { highWaterMark: 2 ** 22 });
    await pipeline(input, createWriteStream(large, { flags: 'a' }));
  }
  row(`\`show\`, ${10 * MB} MB`, show(1, id, large, 10 * RECORDS));
  rmSync(large);
}

const rate = (megabytes: number, { seconds }: Measure): string =>
  `${(megabytes / seconds).toFixed(0)} MB/s`;

function growFind(path: string, megabytes: number, requests: number): void {
  const byText = find(3, orderOf(requests >> 1), path, 1);
  row(`\`find <order>\`, ${megabytes} MB`, byText, rate(megabytes, byText));
  const byError = find(1, '--errors', path, requests / 100);
  row(`\`find --errors\`, ${megabytes} MB`, byError, rate(megabytes, byError));
}

/** With no text to search for, every line is parsed and every request is kept. */
function growFullFind(path: string, megabytes: number): void {
  const result = find(1, '--slower-than=5ms', path, writeLogs(path, megabytes * 1e6));
  row(`\`find --slower-than\`, ${megabytes} MB`, result, rate(megabytes, result));
}

async function main(folder: string): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log('| Run | Time | Peak memory | |\n|-|-|-|-|');
  const [path, part] = [join(folder, 'mixed.log'), join(folder, 'part.log')];
  const requests = writeLogs(path, MB * 1e6);
  await compareShow(folder, path, idOf(requests >> 1));
  for (const size of [MB / 4, MB / 2]) growFind(part, size, writeLogs(part, size * 1e6));
  growFind(path, MB, requests);
  for (const size of [MB / 20, MB / 10, MB / 5]) growFullFind(part, size);
}

if (!(MB >= 1 && MB <= 2000)) throw new Error('The size is in MB, from 1 to 2000');
const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));
void main(folder);
