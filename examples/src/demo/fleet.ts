import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';

// From the last to the first, since each needs the port of the one behind it.
const SERVICES = { stock: 'stock-service.js', orders: 'order-service.js', gateway: 'gateway.js' };

/** The gateway is traced from here alone. The others have their lines. */
const PRELOAD = {
  NODE_OPTIONS: '--import dubbo-trace/register',
  DUBBO_TRACE_CALL_RECORDS: '1',
  DUBBO_TRACE_SERVICE: 'gateway',
};

function portOf(child: ChildProcess, name: string): Promise<number> {
  return new Promise((resolve, reject) => {
    child.once('message', (port) => resolve(port as number));
    child.once('exit', (code) => reject(new Error(`${name} ended with code ${code}.`)));
  });
}

/** Starts the services as processes that log to files in `folder`, runs `use`, and stops them. */
export async function withFleet<T>(
  folder: string,
  use: (gatewayPort: number) => Promise<T>,
): Promise<T> {
  const children: ChildProcess[] = [];
  const exits: Promise<unknown>[] = [];
  try {
    let port = 0;
    for (const [name, file] of Object.entries(SERVICES)) {
      const log = openSync(join(folder, `${name}.log`), 'a');
      const child = fork(join(__dirname, 'services', file), {
        cwd: __dirname,
        env: { ...process.env, ...(name === 'gateway' && PRELOAD), DOWNSTREAM_PORT: String(port) },
        // The hosts use a few things that Node has deprecated.
        execArgv: ['--no-deprecation'],
        stdio: ['ignore', log, 'inherit', 'ipc'],
      });
      closeSync(log);
      children.push(child);
      exits.push(once(child, 'exit'));
      port = await portOf(child, name);
    }
    return await use(port);
  } finally {
    // Not a signal, which could come between a response and the record that follows it.
    for (const child of children) if (child.connected) child.disconnect();
    await Promise.all(exits);
  }
}
