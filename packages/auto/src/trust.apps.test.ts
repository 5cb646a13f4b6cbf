import { GENERATED_ID } from '@dubbo-trace/testing/recorders';
import { node, REQUIRE } from './fixtures/run';

const AS_SENT = { traceId: '100001', tenant: 'acme', b3: '1' };
const NEW = { traceId: expect.stringMatching(GENERATED_ID) };

test.each([
  [{}, AS_SENT],
  [{ DUBBO_TRACE_TRUST: '0' }, NEW],
  [{ ONLY: 'ours' }, AS_SENT],
  [{ ONLY: 'another' }, NEW],
])('Triple takes from a caller what trust allows, and grpc-js all: %j', async (env, context) => {
  const { lines, stderr } = await node([...REQUIRE, 'public-rpc.cjs'], {
    DUBBO_TRACE_FORWARD: 'tenant',
    ...env,
  });
  expect([lines, stderr]).toEqual([[AS_SENT, context], '']);
});
