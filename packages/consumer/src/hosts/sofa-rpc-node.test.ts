import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import {
  closeAfterTest,
  createSofaClient,
  describePairs,
  DUBBO2_PROVIDERS,
  javaString,
  pairOf,
  sofaConsumer,
  sofaProvider,
  sofaTarget,
} from '@dubbo-trace/testing';
import { traceConsumer } from '..';

describePairs(sofaConsumer, DUBBO2_PROVIDERS);

const serve = () =>
  pairOf(sofaConsumer, sofaProvider).serve(
    async () => `${getTraceId()} ${RpcContext.getServerAttachment().getAttachment('n')}`,
  );
const args = [javaString('x')];

test.each([true, false])(
  'consumers made before and after set-up are traced, with cache: %s',
  async (cache) => {
    const { port } = await serve();
    const client = closeAfterTest(createSofaClient());
    const create = (targetAppName) =>
      closeAfterTest(client.createConsumer({ ...sofaTarget(port), targetAppName, cache }));
    const before = create('before');
    traceConsumer(client);
    const calls = [before, create('after')].map((consumer) =>
      withTrace({ traceId: 'abc' }, () => consumer.invoke('echo', args)),
    );
    expect(await Promise.all(calls)).toEqual(['abc undefined', 'abc undefined']);
  },
);

test('client.invoke() takes attachments when it is called', async () => {
  const { port } = await serve();
  const client = traceConsumer(closeAfterTest(createSofaClient()));
  const calls = withTrace({ traceId: 'abc' }, () =>
    [1, 2].map((n) => {
      RpcContext.getClientAttachment().setAttachment('n', n);
      return client.invoke({ ...sofaTarget(port), methodName: 'echo', args });
    }),
  );
  expect(await Promise.all(calls)).toEqual(['abc 1', 'abc 2']);
});

test("a call keeps sofa's default attachment, cold and warm", async () => {
  const { echo } = await pairOf(sofaConsumer, sofaProvider).link(async () =>
    String(RpcContext.getServerAttachment().getAttachment('service')),
  );
  expect([await echo('cold'), await echo('warm')]).toEqual(
    Array(2).fill('com.example.EchoService:1.0.0'),
  );
});
