import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { listen, type Listening } from '../listen';

/** PostgreSQL and MariaDB refuse to run as root. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export type Command = readonly [program: string, ...args: string[]];

export interface ServerRecipe {
  /** Commands that fill the server's empty folder. */
  prepare?(folder: string): Command[];
  command(folder: string, port: number): Command;
  /** What the server prints once it takes connections. */
  readonly readyLine: RegExp;
  readonly stopSignal: NodeJS.Signals;
}

export function findProgram(name: string, debianPackage: string, also: string[] = []): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...also];
  const path = folders.map((folder) => join(folder, name)).find((file) => existsSync(file));
  if (!path) throw new Error(`${name} was not found. Run: apt-get install ${debianPackage}`);
  return path;
}

async function freePort(): Promise<number> {
  const { port, close } = await listen(createServer());
  await close();
  return port;
}

function untilReady(child: ChildProcess, readyLine: RegExp): Promise<void> {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output += chunk;
      if (readyLine.test(output)) resolve();
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`${child.spawnfile} ended:\n${output}`)));
  });
}

/** Runs a server on a free loopback port, in a folder of its own that `close` removes. */
export async function startServer(recipe: ServerRecipe): Promise<Listening> {
  const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-service-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  const options = { ...USER, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  try {
    if (USER) chownSync(folder, USER.uid, USER.gid);
    for (const [program, ...args] of recipe.prepare?.(folder) ?? []) {
      await promisify(execFile)(program, args, options);
    }
    const port = await freePort();
    const [program, ...args] = recipe.command(folder, port);
    const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    await untilReady(child, recipe.readyLine);
    return {
      port,
      async close() {
        if (child.kill(recipe.stopSignal)) await once(child, 'exit');
        remove();
      },
    };
  } catch (error) {
    remove();
    throw error;
  }
}
