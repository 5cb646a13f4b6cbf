import type { Listening } from '../listen';
import { LOOPBACK } from '../loopback';
import { selfSign } from './self-sign';
import { findProgram, startServer } from './server-process';

/** An empty MariaDB that lets any user in, with or without TLS. */
export function startMariadb(): Promise<Listening> {
  return startServer({
    prepare: () => [selfSign('server.key', 'server.crt')],
    // Without grant tables it needs no system database, which takes seconds to install.
    command: (folder, port) => [
      findProgram('mariadbd', 'mariadb-server-core'),
      ...['--no-defaults', '--skip-grant-tables', '--skip-name-resolve', '--skip-innodb'],
      ...['--default-storage-engine=MEMORY', `--bind-address=${LOOPBACK}`, `--port=${port}`],
      ...[`--datadir=${folder}`, `--tmpdir=${folder}`, `--socket=${folder}/socket`],
      ...[`--ssl-key=${folder}/server.key`, `--ssl-cert=${folder}/server.crt`],
    ],
    readyLine: /ready for connections/,
    stopSignal: 'SIGKILL',
  });
}
