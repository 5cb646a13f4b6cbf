import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircle } from './packages/dev/testing/eslint/no-import-circle.mjs';

const ADAPTERS = ['consumer', 'provider', 'http', 'pino', 'winston', 'worker', 'otel'];
// From the bottom up; see docs/architecture.md.
const CORE_LAYERS = [
  'base',
  'state',
  'formats',
  'options',
  'context',
  'propagation',
  'calls',
  'sockets',
];

/** The library runs on Node 16.14, whose lacks neither tsc nor the usual tests would show. */
const LATER_THAN_NODE_16 = ['findLast', 'findLastIndex', 'toSorted', 'toReversed', 'canParse'].map(
  (property) => ({ property, message: 'Node 16 lacks it.' }),
);

/** Imports run one way: adapters use core and wire, and those two use nothing of ours. */
const onlyImports = (packages, allowed) => ({
  files: packages.map((name) => `packages/${name}/src/**/*.ts`),
  ignores: ['**/*.test.ts', '**/fixtures/**'],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^@dubbo-trace/(?!(${allowed.join('|')})$)` }] },
    ],
    'no-restricted-properties': [
      'error',
      { property: 'enterWith', message: 'It sticks to the socket. Use runInScope.' },
      ...(packages.includes('cli') ? [] : LATER_THAN_NODE_16),
    ],
  },
});

const importsDownwards = (layer, level) => {
  const allowed = CORE_LAYERS.slice(0, level).join('|');
  const message = 'A layer of core imports only from those below it.';
  return {
    files: [`packages/core/src/${layer}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^@dubbo-trace/|^\\.\\.(?!/(${allowed})(/|$))`, message }] },
      ],
    },
  };
};

export default defineConfig(
  { ignores: ['**/dist/', '**/target/'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.test.ts'], rules: { '@typescript-eslint/no-extraneous-class': 'off' } },
  {
    files: ['**/jest.config.js', '**/*.cjs', 'packages/dev/testing/jest/*.js', 'examples/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['examples/egg/variants/esm/**/*.js'], languageOptions: { sourceType: 'module' } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.nodeBuiltin } },
  onlyImports(['core', 'wire'], []),
  onlyImports(['cli'], []),
  onlyImports(ADAPTERS, ['core', 'core/internal', 'core/host-tools', 'wire', 'wire/internal']),
  CORE_LAYERS.map(importsDownwards),
  {
    files: ['packages/*/src/**/*.ts', 'packages/dev/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'local/no-import-circle': 'error' },
  },
);
