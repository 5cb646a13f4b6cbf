import { existsSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { note, warnNotTraced } from '../report';
import { settings } from '../settings';
import type { Attempt, Hook, LoadedFile } from './hook';
import { locate, readManifest, type Manifest } from './packages';
import { watchEsModules } from './watch-es-modules';

interface Loader extends LoadedFile {
  load(filename: string): unknown;
}

/** One installed copy of a library, and a hook that is for it. */
interface Match {
  readonly hook: Hook;
  readonly subject: string;
}

const UNKNOWN = 'this version is not one that the preload knows';
const TOO_LATE = 'it was loaded before the preload, which has to come first';
const PASSED_BY = 'another loader ran it, past the preload';
/** By when an app has loaded its libraries. */
const STARTED_MS = 5000;

function rankOf(version: string): number {
  const [major = 0, minor = 0] = String(version).split('.').map(Number);
  return major * 1000 + minor;
}

/** Says what becomes of a package that is seen for the first time. True if it is to be patched. */
function greet({ hook, subject }: Match, root: string, version: string): boolean {
  const isTooOld = hook.since && rankOf(version) < rankOf(hook.since);
  if (settings().skip.includes(hook.library)) note(`left alone: ${subject}, as it is skipped`);
  else if (!hook.files) note(`left alone: ${subject}. Write ${hook.byHand}.`);
  else if (!isTooOld && hook.files.some((file) => existsSync(join(root, file)))) return true;
  else warnNotTraced(subject, UNKNOWN, hook.byHand);
  return false;
}

function patch({ hook, subject }: Match, loaded: LoadedFile): void {
  const attempt: Attempt = (step) => {
    try {
      return step();
    } catch (error) {
      warnNotTraced(subject, `${UNKNOWN} (${(error as Error)?.message})`, hook.byHand);
      return undefined;
    }
  };
  attempt(() => {
    hook.patch?.(loaded, attempt);
    note(hook.remark ? `saw ${subject}: ${hook.remark}` : `traced ${subject}`);
  });
}

/** Gives a function from a file's path to the hooks that are for that file. */
function matcherOf(hooks: readonly Hook[]): (filename: string) => Match[] {
  const packageOf = (hook: Hook): string => hook.package ?? hook.library;
  const names = new Set(hooks.map(packageOf));
  // These give away a package under an alias. Reading the manifest of every index.js would be slow.
  const telltales = new Set(
    hooks.flatMap(({ files = [] }) => files.filter((f) => f !== 'index.js')),
  );
  const byRoot = new Map<string, Match[]>();

  const matchesIn = (root: string, { name, version = '' }: Manifest): Match[] =>
    hooks
      .filter((hook) => packageOf(hook) === name)
      .map((hook) => ({ hook, subject: `${name} ${version}`.trim() }))
      .filter((match) => greet(match, root, version));

  return (filename) => {
    const found = locate(filename);
    if (!found || !(names.has(found.folder) || telltales.has(found.file))) return [];
    const { root, folder, file } = found;
    let matches = byRoot.get(root);
    if (!matches)
      byRoot.set(root, (matches = matchesIn(root, { name: folder, ...readManifest(root) })));
    return matches.filter(({ hook }) => hook.files?.includes(file));
  };
}

/** An import puts a file in the cache before it has run. */
const loadedFiles = (): string[] =>
  Object.keys(require.cache ?? {}).filter((file) => require.cache[file]?.loaded);

/** Runs each hook when its file has run, and tells of every library that it cannot trace. */
export function watchLibraries(hooks: readonly Hook[]): void {
  const matchesOf = matcherOf(hooks);
  const handled = new Set<Match>();

  function onLoaded(filename: string, loaded: LoadedFile): void {
    for (const match of matchesOf(filename)) {
      handled.add(match);
      patch(match, loaded);
    }
  }

  function warnOfMissed(reason: string): void {
    for (const match of loadedFiles().flatMap(matchesOf)) {
      if (!handled.has(match)) warnNotTraced(match.subject, reason, match.hook.byHand);
      handled.add(match);
    }
  }

  warnOfMissed(TOO_LATE);
  // Every CommonJS file comes through here, required or imported, unless a loader gives its source.
  const prototype = Module.prototype as unknown as Loader;
  const { load } = prototype;
  prototype.load = function (...args) {
    const result = load.apply(this, args);
    onLoaded(args[0], this);
    return result;
  };
  setTimeout(warnOfMissed, STARTED_MS, PASSED_BY).unref();
  watchEsModules(hooks, onLoaded);
}
