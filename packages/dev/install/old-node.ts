import { join } from 'node:path';
import { createProject } from './project';
import { run } from './run';

/** The oldest that `engines` allows, and the last line before 20. */
export const OLD_NODES = ['16.14.0', '18'];

/** Installs that version, and gives the path of its `node`. */
export async function installNode(version: string): Promise<string> {
  const project = createProject();
  const name = `node-${process.platform}-${process.arch}`;
  await run(project, 'npm', 'install', '--ignore-scripts', `${name}@${version}`);
  return join(project, 'node_modules', name, 'bin/node');
}
