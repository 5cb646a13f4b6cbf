import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, open, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function portOf(child: ChildProcess, name: string): Promise<number> {
  return new Promise((resolve, reject) => {
    child.once('message', (port) => resolve(port as number));
    child.once('exit', (code) => reject(new Error(`${name} ended with code ${code}.`)));
  });
}

/** Starts the services as processes, runs `use`, stops them, and gives all that they logged. */
export async function withFleet(use: (gatewayPort: number) => Promise<void>): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'dubbo-trace-demo-'));
  const path = join(folder, 'fleet.log');
  // One file for all, so that the lines stand in the order in which they were written.
  const log = await open(path, 'a');
  const children: ChildProcess[] = [];
  const exits: Promise<unknown>[] = [];
  try {
    let port = 0;
    for (const name of ['stock-service', 'order-service', 'gateway']) {
      const child = fork(join(__dirname, 'services', `${name}.js`), {
        env: { ...process.env, DOWNSTREAM_PORT: String(port) },
        stdio: ['ignore', log.fd, 'inherit', 'ipc'],
      });
      children.push(child);
      exits.push(once(child, 'exit'));
      port = await portOf(child, name);
    }
    await use(port);
    return await readFile(path, 'utf8');
  } finally {
    for (const child of children.reverse()) child.kill();
    await Promise.all(exits);
    await log.close();
    await rm(folder, { recursive: true });
  }
}
