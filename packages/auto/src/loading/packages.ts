import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
}

/** A file of an installed package. */
export interface PackageFile {
  readonly root: string;
  /** The package's name, unless it was installed under an alias. */
  readonly folder: string;
  /** From `root`, with forward slashes. */
  readonly file: string;
}

/** The last node_modules counts. Sample: /app/node_modules/.pnpm/a@1/node_modules/@x/a/lib/b.js */
const INSTALLED = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\/(.+)$/;

export function locate(filename: string): PackageFile | undefined {
  const [, root, folder, file] = INSTALLED.exec(filename.replaceAll(sep, '/')) ?? [];
  return root && folder && file ? { root, folder, file } : undefined;
}

export function readManifest(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  } catch {
    return {};
  }
}

/** The app's main file, unless a package runs it (pm2, Egg, Next.js) or this is a thread. */
function mainFile(): string | undefined {
  const main = process.argv[1] && resolve(process.argv[1]);
  return main && locate(main) ? process.env.pm_exec_path : main;
}

export function nameOfApp(): string {
  const main = mainFile();
  for (let folder = main ?? process.cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    const { name } = readManifest(folder);
    if (name && typeof name === 'string') return name;
  }
  return basename(main ?? process.cwd()).replace(/\.[cm]?[jt]s$/, '');
}

/** Whether the app or one of its dependencies could load the package. It loads nothing. */
export function isInstalled(name: string): boolean {
  return [mainFile(), process.argv[1] && resolve(process.argv[1]), process.cwd()]
    .flatMap((from) => (from && createRequire(join(from, 'x')).resolve.paths(name)) || [])
    .some(
      (dir) => existsSync(join(dir, name)) || existsSync(join(dir, '.pnpm/node_modules', name)),
    );
}
