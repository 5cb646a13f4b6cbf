import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { closeAfterTest } from '@dubbo-trace/testing/close-after-test';
import { IMPORT, node, REQUIRE, run, SERVICE_LINES } from './fixtures/run';

const REGISTER = require.resolve('dubbo-trace/register');
const fixture = (name) => join(__dirname, 'fixtures', name);
const TSX = join(__dirname, '../node_modules/tsx/dist/cli.mjs');
const PM2 = join(__dirname, '../node_modules/pm2/bin/pm2');

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'preload-'));
  closeAfterTest({ close: () => rmSync(folder, { recursive: true }) });
  return folder;
}

describe.each([[REQUIRE], [IMPORT]])('%j', (flags) => {
  const NODE_OPTIONS = flags.join(' ');

  test.each(['service.cjs', 'service.mjs'])(
    'traces %s, as a flag and in NODE_OPTIONS',
    async (app) => {
      for (const output of [await node([...flags, app]), await node([app], { NODE_OPTIONS })]) {
        expect(output).toMatchObject({ lines: SERVICE_LINES, stderr: '' });
      }
    },
  );

  test.each(['./service.cjs', './service.mjs'])('traces %s in a thread', async (app) => {
    expect(await node([...flags, 'thread.cjs', app])).toMatchObject({
      lines: SERVICE_LINES,
      stderr: '',
    });
  });

  test("gives a cluster's primary the id of a worker's log4js line", async () => {
    expect((await node([...flags, 'cluster.cjs'])).lines).toEqual([
      { msg: 'serving', traceId: '100001' },
    ]);
  });

  test.each([
    [['triple.mjs']],
    [['imports-triple.cjs']],
    [['thread.cjs', './triple.mjs']],
    [[TSX, 'triple.mjs']],
  ])('traces Triple in %j', async (args) => {
    expect(await node(args, { NODE_OPTIONS })).toMatchObject({
      lines: [{ saw: '100001 echo' }],
      stderr: '',
    });
  });

  test.each(['service.ts', 'service.mts'])(
    'traces %s under tsx, and tells of it once',
    async (app) => {
      const { lines, stderr } = await node([TSX, app], { NODE_OPTIONS, DUBBO_TRACE_DEBUG: '1' });
      expect(lines).toMatchObject(SERVICE_LINES);
      expect(stderr.match(/(?<=^dubbo-trace: traced )(node:http|pino)/gm)).toEqual([
        'node:http',
        'pino',
      ]);
    },
  );
});

describe.each([
  ['npm', 'npm', []],
  ['pnpm', process.execPath, [join(__dirname, '../node_modules/pnpm/bin/pnpm.cjs')]],
])('under %s', (_, program, args) => {
  const env = {
    ...{ NODE_OPTIONS: `--require ${JSON.stringify(REGISTER)}`, DUBBO_TRACE_DEBUG: '1' },
    ...{ npm_config_update_notifier: 'false', npm_config_offline: 'true' },
  };

  test('the app is traced and the tool is not', async () => {
    const folder = scratch();
    const start = `node ${JSON.stringify(fixture('service.cjs'))}`;
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { start } }));
    const { lines, stderr } = await run(program, [...args, 'run', 'start'], env, folder);
    expect(lines).toMatchObject(SERVICE_LINES);
    expect(stderr.match(/traced node:http/g)).toHaveLength(1);
  });
});

/** pm2 tells nobody when an app has logged. */
async function linesOnceItHas(text, file) {
  const read = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
  for (let tries = 0; tries < 2000 && !read().includes(text); tries++) await setTimeout(100);
  return read()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test("pm2's node_args trace both of its modes, and NODE_OPTIONS traces fork mode", async () => {
  const home = scratch();
  // With this file there, pm2 does not take the start for its first, and checks for no update.
  writeFileSync(join(home, 'touch'), '');
  const env = {
    PM2_HOME: home,
    PM2_DISABLE_VERSION_CHECK: 'true',
    PM2_DISCRETE_MODE: 'true',
    PM2_NO_INTERACTION: 'true',
  };
  const app = (name, settings, variables) => ({
    ...{ name, script: fixture('service.cjs'), autorestart: false, vizion: false, ...settings },
    out_file: join(home, `${name}.out`),
    merge_logs: true,
    env: { LOG_FILE: join(home, `${name}.json`), DUBBO_TRACE_CALL_RECORDS: 1, ...variables },
  });
  const node_args = ['--require', REGISTER];
  const apps = [
    app('fork', { node_args }),
    app('cluster', { node_args, exec_mode: 'cluster' }),
    app('variable', {}, { NODE_OPTIONS: `--require ${JSON.stringify(REGISTER)}` }),
  ];
  writeFileSync(join(home, 'apps.json'), JSON.stringify({ apps }));
  try {
    await node([PM2, 'start', join(home, 'apps.json')], env, home);
    for (const { env, out_file } of apps) {
      expect(await linesOnceItHas('answered', env.LOG_FILE)).toMatchObject(SERVICE_LINES);
      expect(await linesOnceItHas('\n', out_file)).toMatchObject([
        { service: '@dubbo-trace/auto' },
      ]);
    }
  } finally {
    await node([PM2, 'kill'], env);
  }
});
