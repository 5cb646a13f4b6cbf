import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, RELEASES, ROOT } from '@dubbo-trace/testing/releases';

function run(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

// On the release too, or the program might use something that was never released.
test.each([...RELEASES.map((release) => [release, folderOf(release)]), ["today's build", ROOT]])(
  'the released program compiles and runs on %s',
  (_, build) => {
    const project = mkdtempSync(join(tmpdir(), 'dubbo-trace-program-'));
    const modules = join(project, 'node_modules');
    try {
      cpSync(join(__dirname, 'program'), project, { recursive: true });
      for (const part of ['dist', 'package.json']) {
        cpSync(join(build, part), join(modules, 'dubbo-trace', part), { recursive: true });
      }
      const link = (name, from) => {
        mkdirSync(join(modules, name, '..'), { recursive: true });
        symlinkSync(join(ROOT, from, 'node_modules', name), join(modules, name));
      };
      for (const name of ['uuid', 'hessian.js', '@types/node']) link(name, '.');
      for (const name of ['sofa-rpc-node', 'dubbo-remoting', 'pino', '@opentelemetry/api']) {
        link(name, 'examples');
      }
      expect(run(project, require.resolve('typescript/bin/tsc'))).toEqual({
        status: 0,
        output: '',
      });
      expect(run(project, 'main.js')).toEqual({ status: 0, output: 'all held\n' });
    } finally {
      rmSync(project, { recursive: true, force: true });
    }
  },
);
