import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { appEnvironment } from './app-environment';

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

/** The app's main file. None in a thread, or where a package other than pm2 runs the app. */
function mainFile(): string | undefined {
  const main = process.argv[1] && resolve(process.argv[1]);
  return main && locate(main) ? appEnvironment().pm_exec_path : main;
}

/** The path itself, and each folder above it. */
function upFrom(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [path] : [path, ...upFrom(parent)];
}

export function nameOfApp(): string {
  const start = mainFile() ?? process.cwd();
  for (const folder of upFrom(start)) {
    const { name } = readManifest(folder);
    if (name && typeof name === 'string') return name;
  }
  return basename(start).replace(/\.[cm]?[jt]s$/, '');
}

/** Gives a test of whether the app or a dependency could import a package. It loads nothing. */
export function installedPackages(): (name: string) => boolean {
  const starts = [mainFile(), process.argv[1], process.cwd()];
  // Without path.join, which this many calls would have V8 optimise, for 4 MB.
  const folders = [...new Set(starts.flatMap((start) => (start ? upFrom(start) : [])))]
    .flatMap((folder) => [`${folder}/node_modules`, `${folder}/node_modules/.pnpm/node_modules`])
    .filter((folder) => existsSync(folder));
  return (name) => folders.some((folder) => existsSync(`${folder}/${name}`));
}
