import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, RELEASES, ROOT } from '@dubbo-trace/testing/releases';

function run(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

// On the releases too, or a program might use something that was never released.
test.each([
  ...RELEASES.map((release, n) => [release, folderOf(release), RELEASES.slice(0, n + 1)]),
  ["today's build", ROOT, RELEASES],
])('the programs of each release so far compile and run on %s', (_, build, programs) => {
  const project = mkdtempSync(join(tmpdir(), 'dubbo-trace-program-'));
  const modules = join(project, 'node_modules');
  try {
    for (const part of ['tsconfig.json', 'hosts.d.ts', ...programs]) {
      cpSync(join(__dirname, 'programs', part), join(project, part), { recursive: true });
    }
    for (const part of ['dist', 'package.json']) {
      cpSync(join(build, part), join(modules, 'dubbo-trace', part), { recursive: true });
    }
    const link = (name, from) => {
      mkdirSync(join(modules, name, '..'), { recursive: true });
      symlinkSync(join(ROOT, from, 'node_modules', name), join(modules, name));
    };
    for (const name of ['uuid', 'hessian.js', '@types/node']) link(name, '.');
    for (const name of [
      'sofa-rpc-node',
      'dubbo-remoting',
      'pino',
      'winston',
      '@opentelemetry/api',
    ]) {
      link(name, 'examples');
    }
    expect(run(project, require.resolve('typescript/bin/tsc'))).toEqual({
      status: 0,
      output: '',
    });
    for (const program of programs) {
      expect(run(project, `${program}/main.js`)).toEqual({ status: 0, output: 'all held\n' });
    }
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
});
