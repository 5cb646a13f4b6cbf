import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { installNode, OLD_NODES } from './old-node';
import { createProject, ON_LOOPBACK, TARBALL } from './project';
import { run } from './run';

const HOSTS = {
  '@apachedubbo/dubbo': '3.0.0-alpha',
  '@apachedubbo/dubbo-node': '3.0.0-alpha',
  '@bufbuild/protobuf': '1.10.0',
  '@grpc/grpc-js': '1.12.6',
  'apache-dubbo-consumer': '4.0.0',
  'dubbo-remoting': '2.1.4',
  express: '4.21.2',
  fastify: '3.29.5',
  koa: '2.16.1',
  'node-fetch': '2.7.0',
  pino: '7.11.0',
  piscina: '3.2.0',
  'sofa-rpc-node': '1.20.1',
  winston: '3.17.0',
  workerpool: '6.5.1',
};

const linesOf = (log) =>
  log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

let app;
let yarn;
beforeAll(async () => {
  app = createProject({ ...HOSTS, yarn: '1' });
  await run(app, 'npm', 'install', '--ignore-scripts', TARBALL);
  yarn = join(app, 'node_modules/yarn/bin/yarn.js');
});

describe.each(OLD_NODES)('on Node %s', (version) => {
  let node;
  beforeAll(async () => {
    node = await installNode(version);
    expect(await run(app, node, '--version')).toContain(`v${version}`);
  });

  test('yarn, which holds each package to its engines, adds the tarball, and every part loads', async () => {
    const project = createProject({ '@opentelemetry/api': '1.0.4' });
    await run(project, node, yarn, 'add', '--non-interactive', TARBALL);
    expect(JSON.parse(await run(project, node, 'loaded-versions.cjs'))).toHaveProperty('versions');
  });

  test('Fastify, sofa, pino and both pools are traced', async () => {
    const lines = linesOf(await run(app, node, ...ON_LOOPBACK, 'old-hosts.cjs'));
    const messages = ['fastify', 'sofa', 'workerpool had 100001', 'piscina had 100001'];
    expect(lines).toMatchObject(messages.map((msg) => ({ traceId: '100001', msg })));
  });

  test('a chain of the other hosts, with every option on, has one id and one tree', async () => {
    const lines = linesOf(await run(app, node, ...ON_LOOPBACK, 'chain.cjs'));
    expect(lines).toMatchObject(lines.map(() => ({ traceId: '100001' })));
    expect(
      lines.filter(({ tenant }) => tenant).map(({ message, tenant }) => `${message} ${tenant}`),
    ).toEqual(['express', 'koa', 'sofa', 'grpc', 'triple'].map((name) => `${name} 北京`));
    expect(
      lines
        .flatMap(({ traceCall: call }) => (call ? `${call.place} ${call.kind} ${call.error}` : []))
        .sort(),
    ).toEqual(
      ['0 http-server', '0.1 http-client', '0.1 http-server']
        .concat(
          ['0.1.1', '0.1.1.1', '0.1.1.1.1'].flatMap((place) => [
            `${place} consumer`,
            `${place} provider`,
          ]),
        )
        .map((record) => `${record} undefined`),
    );
  });

  test('the command says which Node it needs', () => {
    const command = join(app, 'node_modules/dubbo-trace/dist/cli.js');
    expect(spawnSync(node, [command, 'show', '100001', '-'], { encoding: 'utf8' })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/needs Node 20/),
    });
  });
});
