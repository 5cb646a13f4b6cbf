import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function resolveImport(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(from), specifier);
  return [`${path}.ts`, resolve(path, 'index.ts')].find(existsSync);
}

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);

/** The files through which `file` imports `goal`, or `undefined` if it does not. */
function routeTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const route = routeTo(goal, next, seen);
    if (route) return [file, ...route];
  }
  return undefined;
}

/** eslint-plugin-import's no-cycle passes over imports of types, which tie files together too. */
export const noImportCircle = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { filename } = context;
    const seen = new Set();
    function check({ source }) {
      const target = source && resolveImport(filename, source.value);
      const route = target && routeTo(filename, target, seen);
      if (!route) return;
      const names = route.map((file) => relative(dirname(filename), file));
      context.report({ node: source, message: `Import circle: ${names.join(' > ')}` });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
