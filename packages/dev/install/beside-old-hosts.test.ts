import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, ON_LOOPBACK, TARBALL } from './project';
import { PNPM, ROOT, run } from './run';

const YARN = ['npx', '--yes', 'yarn@1', '--non-interactive'];
const OLD_HOSTS = {
  '@grpc/grpc-js': '1.9.15',
  '@opentelemetry/api': '1.0.4',
  fastify: '3.29.5',
  pino: '7.11.0',
  piscina: '3.2.0',
  'sofa-rpc-node': '1.20.1',
  workerpool: '6.5.1',
};

test.each([
  ['npm', ['npm'], ['install']],
  ['npm --ignore-scripts', ['npm'], ['install', '--ignore-scripts']],
  ['pnpm', PNPM, ['add', '--strict-peer-dependencies']],
  ['yarn', YARN, ['add']],
])(
  "%s adds the tarball to an app with old hosts, which are traced and stay the app's own",
  async (_, manager, add) => {
    const project = createProject(OLD_HOSTS);
    await run(project, ...manager, 'install', '--ignore-scripts');
    await run(project, ...manager, ...add, TARBALL);

    expect(JSON.parse(await run(project, 'node', 'loaded-versions.cjs'))).toEqual({
      loadedByUs: ['@opentelemetry/api'],
      // fastify 3 has a pino of its own.
      versions: { ...OLD_HOSTS, pino: '6.14.0 and 7.11.0' },
    });

    const log = await run(project, 'node', ...ON_LOOPBACK, 'old-hosts.cjs');
    const messages = ['fastify', 'sofa', 'workerpool had 100001', 'piscina had 100001'];
    const lines = log.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(
      messages.map((msg) => ({ traceId: '100001', msg })),
    );

    writeFileSync(join(project, 'app.log'), log);
    const command = join(project, 'node_modules/.bin/dubbo-trace');
    const story = await run(project, command, 'show', '100001', 'app.log', '--json');
    expect(JSON.parse(story).records.map(({ text }) => text)).toEqual(lines);
  },
);

test('added to an Egg app, the tarball moves none of its packages, and the plugin loads', async () => {
  const project = createProject();
  for (const file of ['package.json', 'package-lock.json']) {
    copyFileSync(join(ROOT, 'examples/egg/egg-3', file), join(project, file));
  }
  function locked() {
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    return Object.fromEntries(Object.keys(packages).map((path) => [path, packages[path].version]));
  }
  const before = locked();
  expect(before['node_modules/sofa-rpc-node']).toBe('1.20.1');
  await run(project, 'npm', 'install', '--ignore-scripts', TARBALL);
  expect(locked()).toMatchObject(before);

  expect(await run(project, 'node', ...ON_LOOPBACK, 'egg-app.cjs')).toMatch(
    /\[-\/127.0.0.1\/100001\/\S+ms GET \/] received/,
  );
});
