import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = resolve(__dirname, '../../..');
export const PNPM = ['npx', '--yes', 'pnpm@10'];

/** One of this checkout's tools. */
export const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);

// Without what pnpm and its shims put there, which would make this checkout's packages visible.
// Under the NODE_ENV that Jest sets, sofa never ends a process that has thrown.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_PATH|NODE_ENV)/.test(name),
    ),
  ),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** Gives what the command printed, and fails with all of its output. */
export async function run(cwd: string, ...[command = '', ...args]: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: 300_000 })).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}
