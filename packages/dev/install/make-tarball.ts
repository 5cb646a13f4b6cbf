import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNPM, ROOT, run } from './run';

/** Makes the tarball as the README says to, in a fresh clone of the last commit. */
export default async function makeTarball(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'dubbo-trace-install-'));
  process.env.INSTALL_SCRATCH = scratch;
  await run(scratch, 'git', 'clone', '--quiet', ROOT, 'clone');
  await run(join(scratch, 'clone'), ...PNPM, 'tarball');
}
