import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run';

const SCRATCH = String(process.env.INSTALL_SCRATCH);
export const CLONE = join(SCRATCH, 'clone');

const { version } = JSON.parse(readFileSync(join(CLONE, 'package.json'), 'utf8'));
export const TARBALL = join(CLONE, `dubbo-trace-${version}.tgz`);

/** For `node`: the hosts that the programs start would listen on every interface. */
export const ON_LOOPBACK = ['--require', join(ROOT, 'examples/egg/loopback.js')];

/** A new project outside the checkout, with the files of `programs/`. */
export function createProject(dependencies: Record<string, string> = {}): string {
  const project = mkdtempSync(join(SCRATCH, 'project-'));
  cpSync(join(__dirname, 'programs'), project, { recursive: true });
  const manifest = { name: 'app', private: true, dependencies };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  return project;
}
