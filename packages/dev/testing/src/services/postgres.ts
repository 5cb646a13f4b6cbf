import { existsSync, readdirSync } from 'node:fs';
import type { Listening } from '../listen';
import { LOOPBACK } from '../loopback';
import { selfSign } from './self-sign';
import { findProgram, startServer } from './server-process';

// Debian keeps the server's programs off the PATH, in a folder for each version.
const VERSIONS = '/usr/lib/postgresql';

function program(name: string): string {
  const versions = existsSync(VERSIONS) ? readdirSync(VERSIONS) : [];
  const folders = versions.map((version) => `${VERSIONS}/${version}/bin`);
  return findProgram(name, 'postgresql', folders);
}

/** An empty PostgreSQL that lets the user `postgres` in with no password, with or without TLS. */
export function startPostgres(): Promise<Listening> {
  return startServer({
    prepare: (folder) => [
      [program('initdb'), '--pgdata=data', '--username=postgres', '--auth=trust', '--no-sync'],
      selfSign(`${folder}/data/server.key`, `${folder}/data/server.crt`),
    ],
    command: (folder, port) => [
      program('postgres'),
      ...['-D', 'data', '-h', LOOPBACK, '-p', String(port), '-k', folder, '-F', '-l'],
    ],
    readyLine: /ready to accept connections/,
    stopSignal: 'SIGINT',
  });
}
