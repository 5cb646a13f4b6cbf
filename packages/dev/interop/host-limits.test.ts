import {
  apacheDubboService,
  closeAfterTest,
  grpcConsumer,
  tripleConsumer,
} from '@dubbo-trace/testing';
import { forSuite } from './support/for-suite';
import { dubboUrl, startJava } from './support/java-service';
import { TIMEOUT_MS } from './support/node-service';
import { plan } from './support/plan';

// What Node hosts do to a Java peer with no filter installed. The other tests allow for these.

describe('apache-dubbo-service', () => {
  // Untraced, it rounds the request ids of later versions, which then get no answer at all.
  const java = forSuite(() => startJava({ build: 'dubbo-2.7' }));

  test('sends an error as text, which Java reports as a failure to decode', async () => {
    const handler = () => Promise.reject(new Error('no stock'));
    const { port } = closeAfterTest(await apacheDubboService.start({ handler, installs: [] }));
    const calls = [{ url: dubboUrl('dubbo', port), plan: plan() }];
    const report = await java.begin('limits', plan({ calls }));
    expect(report.calls[0]?.error).toContain('expect Throwable');
  });
});

describe("a Java provider's exception over Triple", () => {
  const java = forSuite(() => startJava({ build: 'triple' }));

  test.each([
    ['dubbo-node as "HTTP 500"', tripleConsumer('echo', 'gRPC'), /HTTP 500$/],
    ['grpc-js with its message', grpcConsumer('echo'), /plan-\d+ failed/],
  ])('reaches %s', async (_, host, message) => {
    const setup = { port: java.jvm.port, installs: [], timeoutMs: TIMEOUT_MS };
    const client = closeAfterTest(host.connect(setup));
    await expect(client.echo(JSON.stringify(plan({ fail: true })))).rejects.toThrow(message);
  });
});
