import { closeAfterTest } from '@dubbo-trace/testing/close-after-test';
import { startMariadb } from '@dubbo-trace/testing/services/mariadb';
import { startPostgres } from '@dubbo-trace/testing/services/postgres';
import { node, REQUIRE } from '../fixtures/run';

test.each([
  ['pg', startPostgres, 7],
  ['mysql2', startMariadb, 11],
  ['mysql', startMariadb, 8],
])(
  'each callback of %s has its own id, on a cold pool and a warm one',
  async (driver, start, forms) => {
    const { port } = closeAfterTest(await start());
    async function wrongForms(env) {
      const { lines, stderr } = await node(
        [...REQUIRE, 'databases.cjs', driver, String(port)],
        env,
      );
      expect([stderr, ...lines.filter(({ error }) => error)]).toEqual(['']);
      expect(lines.filter(({ owner }) => owner)).toHaveLength(80 * forms);
      return [...new Set(lines.filter(({ owner, id }) => owner !== id).map(({ form }) => form))];
    }
    expect(await wrongForms({})).toEqual([]);
    expect(await wrongForms({ DUBBO_TRACE_SKIP: driver })).toContain('pool.query');
  },
);
