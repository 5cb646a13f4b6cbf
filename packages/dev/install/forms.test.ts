import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLONE, createProject, ON_LOOPBACK, TARBALL } from './project';
import { PNPM, ROOT, run, tool } from './run';
import { LIBRARIES, tracedCall, typedProgram } from './sources';

const HOSTS = [
  'sofa-rpc-node@2.10.0',
  'dubbo-remoting@2.1.4',
  'pino@10',
  'winston@3',
  '@opentelemetry/api@1.3.0',
];

const inRoot = (name) => (name === 'core' ? 'dubbo-trace' : `dubbo-trace/${name}`);
const scoped = (name) => `@dubbo-trace/${name}`;

async function check(tarball) {
  await run(ROOT, tool('publint'), 'run', tarball, '--strict');
  // The command has no types.
  if (!tarball.includes('dubbo-trace-cli-')) await run(ROOT, tool('attw'), tarball);
  return tarball;
}

async function packScoped() {
  const folder = join(createProject(), 'packed');
  const filters = [...LIBRARIES, 'cli'].flatMap((name) => ['--filter', scoped(name)]);
  await run(ROOT, ...PNPM, ...filters, 'pack', '--pack-destination', folder);
  const tarballs = readdirSync(folder).map((file) => join(folder, file));
  for (const tarball of tarballs) await check(tarball);
  return tarballs;
}

test('every library of the root package is among those that these tests install', () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(
    Object.keys(exports)
      .map((subpath) => join('dubbo-trace', subpath))
      .sort(),
  ).toEqual([...LIBRARIES.map(inRoot), 'dubbo-trace/register', 'dubbo-trace/package.json'].sort());
});

test.each([
  ['a git URL', inRoot, async () => [`git+file://${CLONE}`]],
  ["the root's tarball", inRoot, async () => [await check(TARBALL)]],
  ['the packed @dubbo-trace packages', scoped, packScoped],
])(
  'installed from %s, it has types and the command, and traces a call through import and require',
  async (_, of, sources) => {
    const project = createProject();
    const write = (name, text) => (writeFileSync(join(project, name), text), name);
    await run(project, 'npm', 'install', ...(await sources()));

    // With no host, no @types/node, no DOM and no skipLibCheck.
    const tsc = (flags, ...files) =>
      run(
        project,
        tool('tsc'),
        ...`--noEmit --strict --lib es2022 ${flags}`.split(' '),
        ...files.map((file) => write(file, typedProgram(of))),
      );
    await tsc('--module node16', 'types.mts', 'types.cts');
    await tsc('--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0', 'old.ts');
    const withNoHost = LIBRARIES.filter((name) => name !== 'otel').map(of);
    await run(project, 'node', '-e', withNoHost.map((name) => `require('${name}')`).join(';'));

    await run(project, 'npm', 'install', '--ignore-scripts', ...HOSTS);
    const programs = {
      'call.mjs': (names, from) => `import ${names} from '${from}';`,
      'call.cjs': (names, from) => `const ${names} = require('${from}');`,
    };
    for (const [name, load] of Object.entries(programs)) {
      const log = await run(project, 'node', ...ON_LOOPBACK, write(name, tracedCall(of, load)));
      write(`${name}.log`, log);
      expect(
        log
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line)),
      ).toMatchObject(Array(2).fill({ traceId: '100001', message: 'served' }));
    }

    const command = join(project, 'node_modules/.bin/dubbo-trace');
    const story = await run(project, command, 'show', '100001', 'call.cjs.log', '--json');
    expect(JSON.parse(story).records).toHaveLength(2);
  },
);
