import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

const source = (name: string, file = 'index'): string => `packages/${name}/src/${file}.ts`;
const isPublic = (name: string): boolean =>
  !JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')).private;
const PUBLISHED = readdirSync('packages').filter(
  (name) => existsSync(source(name)) && isPublic(name),
);
const entriesOf = (name: string): string[] =>
  ['index', 'internal', 'host-tools', 'register']
    .map((file) => source(name, file))
    .filter(existsSync);
const COMMANDS = [source('cli', 'bin')].filter((entry) => existsSync(entry));

// CommonJS alone: `import` and `require` then load one and the same copy.
const common: UserConfig = {
  format: 'cjs',
  target: 'node20',
  fixedExtension: false,
  hash: false,
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
};
// Core's code goes into one file, since loading costs by the file.
const groups = [
  { name: 'shared', test: /core[\\/]src[\\/].*(?<!\.d)\.ts$/ },
  { name: 'frames', test: /wire[\\/]src[\\/].*(?<!\.d)\.ts$/ },
];
const library: UserConfig = { ...common, target: 'node16.14', dts: { oxc: true } };
const withSharedFiles: UserConfig = { outputOptions: { codeSplitting: { groups } } };
const everyPackage = /^(?![./]|[A-Z]:|\0|@oxc-project)/;

/** Egg loads a plugin from a folder that has a manifest and an `app.js`. */
const EGG_BOOT = { 'egg-plugin/app': source('egg', 'app') };
const eggManifest: Rolldown.Plugin = {
  name: 'egg-manifest',
  generateBundle() {
    const manifest = { type: 'commonjs', eggPlugin: { name: 'dubboTrace' } };
    const fileName = 'egg-plugin/package.json';
    this.emitFile({ type: 'asset', fileName, source: JSON.stringify(manifest) });
  },
};

/**
 * Egg's plugin and the preload require the adapters' entries. Each would else be split in two files,
 * or be loaded with the preload whether or not the app has its library.
 */
const adapterEntries: Rolldown.Plugin = {
  name: 'adapter-entries',
  resolveId: {
    order: 'pre',
    handler(id, importer = '') {
      const adapter = /^@dubbo-trace\/(consumer|http|pino|provider|winston)$/.exec(id)?.[1];
      const user = /(auto|egg)[\\/]src[\\/].*(?<!\.d)\.ts$/.exec(importer)?.[1];
      if (!adapter || !user) return null;
      return { id: `${user === 'egg' ? '..' : '.'}/${adapter}.js`, external: 'absolute' };
    },
  },
};

/** Private code that runs in a process or thread of its own, compiled file by file. */
const runnable = (root: string, outDir: string): UserConfig => ({
  ...common,
  name: root,
  entry: [`${root}/**/*.ts`, '!**/*.test.ts', '!**/*.d.ts'],
  root,
  outDir,
  unbundle: true,
  dts: false,
  deps: { neverBundle: everyPackage },
});

export default defineConfig([
  {
    ...library,
    ...withSharedFiles,
    name: 'dubbo-trace',
    entry: {
      ...Object.fromEntries(PUBLISHED.map((name) => [name, source(name)])),
      ...EGG_BOOT,
      register: source('auto', 'register'),
    },
    plugins: [eggManifest, adapterEntries],
  },
  // A build of its own, so that a service loads nothing of the command.
  ...COMMANDS.flatMap((entry) => [
    { ...common, name: 'dubbo-trace', entry: { cli: entry }, dts: false },
    {
      ...common,
      name: '@dubbo-trace/cli',
      entry: [entry],
      outDir: 'packages/cli/dist',
      dts: false,
    },
  ]),
  ...PUBLISHED.map((name) => ({
    ...library,
    name: `@dubbo-trace/${name}`,
    ...(entriesOf(name).length > 1 && withSharedFiles),
    entry: entriesOf(name),
    ...(name === 'egg' && { entry: { index: source(name), ...EGG_BOOT }, plugins: [eggManifest] }),
    outDir: `packages/${name}/dist`,
    deps: { neverBundle: everyPackage },
  })),
  runnable('packages/dev/testing/src', 'packages/dev/testing/dist'),
  runnable('packages/dev/bench/src', 'packages/dev/bench/dist'),
  runnable('examples/src', 'examples/dist'),
]);
