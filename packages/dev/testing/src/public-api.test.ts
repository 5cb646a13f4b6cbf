import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(__dirname, '../../../..');
const REPORT = join(ROOT, 'docs/api-report.md');
const printer = ts.createPrinter({ removeComments: true });

/** The bundler puts types that several entries use into index.d.ts, index2.d.ts and so on. */
const isChunk = (file) => file.startsWith('index');

/** The built declarations, without comments and without the bundler's links between its files. */
function declarationsOf(file) {
  const text = readFileSync(join(ROOT, 'dist', file), 'utf8');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const isLink = (node) =>
    ts.isImportDeclaration(node) || (isChunk(file) && ts.isExportDeclaration(node));
  return source.statements
    .filter((node) => !isLink(node))
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, source))
    .join('\n');
}

test('the public API is the one in the report; after a deliberate change, run with UPDATE_API=1', () => {
  const files = readdirSync(join(ROOT, 'dist'))
    .filter((file) => file.endsWith('.d.ts'))
    .sort();
  const section = (title, some) =>
    `## ${title}\n\n\`\`\`ts\n${some.map(declarationsOf).join('\n')}\n\`\`\`\n`;
  const sections = [
    ...files
      .filter((file) => !isChunk(file))
      .map((file) => section(file.replace('.d.ts', ''), [file])),
    section('Declarations that several entries share', files.filter(isChunk)),
  ];
  const report = [
    '# Public API\n\nGenerated from the build. Only the names in an `export` line can be imported.\n',
    ...sections,
  ].join('\n');
  if (process.env.UPDATE_API) writeFileSync(REPORT, report);
  expect(report).toBe(readFileSync(REPORT, 'utf8'));
});
