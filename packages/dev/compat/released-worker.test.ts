import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openJournal } from '@dubbo-trace/testing/journal';
import { folderOf, ROOT } from '@dubbo-trace/testing/releases';

const load = createRequire(join(ROOT, 'packages/worker/package.json'));
const { withTrace } = load(join(ROOT, 'dist/core.js'));
const { tracePool } = load(join(ROOT, 'dist/worker.js'));

// 45f8903 is the first release that writes records.
const workerSource = (journal, host) => `
  const { traceTask } = require(${JSON.stringify(join(folderOf('45f8903'), 'dist/worker.js'))});
  const onCall = ({ traceCall }) =>
    require('node:fs').appendFileSync(${JSON.stringify(journal)}, JSON.stringify(traceCall) + '\\n');
  const endings = {
    returns() {},
    throws: () => JSON.parse('{'),
    exits: () => process.exit(3),
    crashes: () => new Promise(() => setImmediate(endings.throws)),
  };
  module.exports = traceTask((ending) => endings[ending](), { onCall });
  if (${host === 'workerpool'})
    require(${JSON.stringify(load.resolve('workerpool'))}).worker({ end: module.exports });
`;

const POOLS = {
  piscina(filename) {
    const pool = tracePool(new (load('piscina').Piscina)({ filename, minThreads: 0 }));
    return { run: (ending) => pool.run(ending), close: () => pool.destroy() };
  },
  workerpool(filename) {
    const pool = tracePool(load('workerpool').pool(filename));
    return { run: (ending) => pool.exec('end', [ending]), close: () => pool.terminate(true) };
  },
};

test.each(Object.keys(POOLS))(
  "a task of a released worker has one record under today's %s",
  async (host) => {
    const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-worker-'));
    const [journal, filename] = [openJournal(join(folder, 'journal')), join(folder, 'worker.js')];
    writeFileSync(filename, workerSource(journal.path, host));
    const pool = POOLS[host](filename);
    try {
      for (const traceId of ['returns', 'throws', 'exits', 'crashes'])
        await withTrace({ traceId, onCall: journal.onCall }, () =>
          pool.run(traceId).catch(() => {}),
        );
      expect(journal.read().map(({ traceId, error }) => [traceId, error !== undefined])).toEqual([
        ['returns', false],
        ['throws', true],
        ['exits', true],
        ['crashes', true],
      ]);
    } finally {
      await pool.close();
      rmSync(folder, { recursive: true });
    }
  },
);
