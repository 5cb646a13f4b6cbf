import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { warnNotTraced } from '../report';
import { settings } from '../settings';
import type { Hook, LoadedFile } from './hook';
import { installedPackages, locate } from './packages';

interface Source {
  readonly format?: string;
  readonly source?: string | Uint8Array;
}

type Load = (
  url: string,
  context: object,
  next: (url: string, context: object) => Source,
) => Source;

interface Hookable {
  /** From Node 22.15. */
  registerHooks?(hooks: { load: Load }): void;
  /** From Node 18.19 and 20.6. */
  register?(url: string): void;
  readonly prototype: { _compile(source: string, filename: string, ...rest: unknown[]): unknown };
}

const ON_LOADED = 'dubbo-trace.auto.es-module';
const IMPORTS = /^\s*(?:import|export)\b|\bimport\s*\(/m;
const loader = Module as unknown as Hookable;

/** Appended to a module, this shows us its functions. Importers see what we assign to one. */
function appendixFor(names: readonly string[]): string {
  const accessors = names.map(
    (name) => `get ${name}() { return ${name} }, set ${name}(f) { ${name} = f }`,
  );
  return `\n;globalThis[Symbol.for('${ON_LOADED}')]?.(import.meta.url, { ${accessors.join(', ')} });`;
}

function mainMayImport(): boolean {
  try {
    return IMPORTS.test(readFileSync(require.resolve(resolve(process.argv[1] as string)), 'utf8'));
  } catch {
    return true;
  }
}

/** Calls `act` before the app can import anything, and never if it only requires. */
function beforeAnyImport(act: () => void): void {
  if (mainMayImport()) return act();
  const { _compile } = loader.prototype;
  let isDue = true;
  loader.prototype._compile = function (source, filename, ...rest) {
    if (isDue && !locate(filename) && IMPORTS.test(source)) {
      isDue = false;
      act();
    }
    return _compile.call(this, source, filename, ...rest);
  };
}

/** A loader hook slows every import, so there is one only for a library that is installed. */
export function watchEsModules(
  all: readonly Hook[],
  onLoaded: (filename: string, file: LoadedFile) => void,
): void {
  const isInstalled = installedPackages();
  const hooks = all.filter(
    ({ library, esmFunctions }) =>
      esmFunctions && !settings().skip.includes(library) && isInstalled(library),
  );
  if (hooks.length === 0) return;
  // With a query, a URL is that of another loader's wrapper.
  const urls = new RegExp(`/node_modules/(?:${hooks.map((h) => h.library).join('|')})/[^?]*js$`);
  const appendix = appendixFor(hooks.flatMap(({ esmFunctions = [] }) => esmFunctions));
  Reflect.set(globalThis, Symbol.for(ON_LOADED), (url: string, exports: object) =>
    onLoaded(fileURLToPath(url), { exports }),
  );

  if (loader.registerHooks) {
    const load: Load = (url, context, next) => {
      const loaded = next(url, context);
      if (loaded.format !== 'module' || !urls.test(url)) return loaded;
      return { ...loaded, source: Buffer.from(loaded.source ?? '') + appendix };
    };
    return void loader.registerHooks({ load });
  }

  // The same for an older Node, where it takes a thread: some 10 MB.
  const source = `export async function load(url, context, next) {
    const loaded = await next(url, context);
    if (loaded.format !== 'module' || !${urls}.test(url)) return loaded;
    return { ...loaded, source: Buffer.from(loaded.source ?? '') + ${JSON.stringify(appendix)} };
  }`;
  beforeAnyImport(() => {
    try {
      if (loader.register)
        return loader.register(`data:text/javascript,${encodeURIComponent(source)}`);
    } catch {
      // The permission model allows no thread.
    }
    const libraries = [...new Set(hooks.map(({ library }) => library))].join(' or ');
    const lines = hooks.map(({ byHand }) => byHand).join('; or ');
    warnNotTraced(`An import of ${libraries}`, 'this Node gives the preload no loader hook', lines);
  });
}
