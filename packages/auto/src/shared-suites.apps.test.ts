import { join } from 'node:path';
import { node } from './fixtures/run';

// In processes of their own, under the real flag.
const FLAG = ['--require', '@dubbo-trace/auto/register'];

jest.setTimeout(900_000);

async function expectToPass(args, atLeast) {
  const { lines, stderr } = await node(args);
  const tests = lines.filter(({ title }) => title);
  expect(tests.filter(({ errors }) => errors.length > 0)).toEqual([]);
  expect(tests.length).toBeGreaterThanOrEqual(atLeast);
  expect(stderr).not.toContain('DUBBO_TRACE_NOT_TRACED');
}

test('the suites of ids, outcomes, unchanged calls and the rest pass on every host', () =>
  expectToPass(['--require', './suites/plain-hosts.cjs', ...FLAG, 'suites/pairs.cjs'], 500));

test.each([
  ...['dubbo-js', 'sofa', 'triple', 'grpc-js'].map((host) => ['consumer', host]),
  ...['triple', 'grpc-js'].map((host) => ['provider', host]),
])("the callback suite of the %s's %s passes with no line", (side, host) => {
  const file = join(__dirname, '../..', side, 'src/hosts', host, 'callbacks.test.ts');
  return expectToPass([...FLAG, 'suites/callbacks.cjs', file], 8);
});
