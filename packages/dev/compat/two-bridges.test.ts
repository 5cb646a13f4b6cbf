import { createRequire } from 'node:module';
import { join } from 'node:path';
import { folderOf, RELEASES, ROOT } from '@dubbo-trace/testing/releases';
import { startSdk, stopSdk } from '../../otel/src/fixtures/in-memory-sdk';

const load = (folder) =>
  Object.assign(
    {},
    ...['core', 'consumer', 'provider', 'otel'].map((name) =>
      createRequire(__filename)(join(folder, 'dist', `${name}.js`)),
    ),
  );

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const PARENT = '00f067aa0ba902b7';
const CALL = { service: 'a', method: 'b' };

const copies = [['today', load(ROOT)], ...RELEASES.map((name) => [name, load(folderOf(name))])];
const mixes = copies.flatMap((bridge) =>
  copies.flatMap((provider) =>
    copies.map((consumer) => {
      const parts = [bridge, provider, consumer];
      return [...parts.map(([name]) => name), ...parts.map(([, copy]) => copy)];
    }),
  ),
);

afterEach(stopSdk);

test.each(mixes)(
  'the bridge of %s, a provider of %s and a consumer of %s make one chain',
  (_, __, ___, { otelBridge }, { providerFilter }, { consumerFilter }) => {
    const exporter = startSdk();
    const attachments = { traceparent: `00-${TRACE}-${PARENT}-01` };
    const served = providerFilter({ bridge: otelBridge() })({ ...CALL, attachments });
    const call = served.run(() => consumerFilter()(CALL));
    call.end();
    served.end();

    const [client, server] = exporter.getFinishedSpans();
    expect(call.attachments.traceparent).toBe(`00-${TRACE}-${client.spanContext().spanId}-01`);
    expect(client.parentSpanContext.spanId).toBe(server.spanContext().spanId);
    expect(server.parentSpanContext.spanId).toBe(PARENT);
  },
);
