import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, RELEASES, ROOT } from './releases';

function sourceOf(release: string): Buffer {
  try {
    return execFileSync('git', ['archive', release], { cwd: ROOT, maxBuffer: 2 ** 28 });
  } catch (cause) {
    throw new Error(`The commit ${release} is not in this clone. Run: git fetch --unshallow`, {
      cause,
    });
  }
}

/** With the release's own lock file and build, outside the checkout, so that nothing of today's gets in. */
function build(release: string): void {
  const source = mkdtempSync(join(tmpdir(), 'dubbo-trace-release-'));
  try {
    execFileSync('tar', ['-x'], { cwd: source, input: sourceOf(release) });
    // Installing runs the root's "prepare" script, which builds it.
    const install = ['--yes', 'pnpm@10', 'install', '--frozen-lockfile', '--filter', 'dubbo-trace'];
    execFileSync('npx', install, { cwd: source, stdio: 'pipe' });
    mkdirSync(folderOf(release), { recursive: true });
    for (const part of ['dist', 'package.json']) {
      cpSync(join(source, part), join(folderOf(release), part), { recursive: true });
    }
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
}

export function buildReleases(): void {
  for (const release of RELEASES) {
    if (!existsSync(join(folderOf(release), 'package.json'))) build(release);
  }
}
