import { Dubbo, DubboDirectlyInvoker } from 'apache-dubbo-consumer';
import { LOOPBACK } from '../loopback';
import { callEcho, echoService, userMiddleware, type EchoProxy } from './dubbo-js-service';
import { GROUP, SERVICE, VERSION, type ConsumerHost } from './host';
import { setUp } from './set-up';
import { staticRegistry } from './static-registry';

export const apacheDubboConsumer: ConsumerHost = {
  name: 'apache-dubbo-consumer',
  hasMiddleware: true,
  missesDrops: true,
  connect(setup) {
    const { port, installs, timeoutMs } = setup;
    const dubbo = new Dubbo<{ echo: EchoProxy }>({
      application: { name: 'tests' },
      registry: staticRegistry({ service: SERVICE, port, version: VERSION, group: GROUP }),
      services: { echo: () => echoService(timeoutMs) },
      dubboSetting: { getDubboSetting: () => ({ version: VERSION, group: GROUP }) },
    } as never);
    dubbo.use(userMiddleware(setup));
    setup.prepare?.(dubbo as never);
    setUp.consumer(dubbo, installs);
    return {
      echo: (input) => callEcho(dubbo.service.echo as EchoProxy, input),
      close: () => dubbo.ready().then(() => dubbo.close()),
    };
  },
};

export const dubboDirectlyInvoker: ConsumerHost = {
  name: 'DubboDirectlyInvoker',
  missesDrops: true,
  connect({ port, installs, timeoutMs, attachments, prepare }) {
    const invoker = new DubboDirectlyInvoker({
      dubboHost: `${LOOPBACK}:${port}`,
      dubboVersion: '2.0.2',
      dubboInvokeTimeout: timeoutMs,
    });
    const proxy = invoker.proxyService<EchoProxy>({
      ...echoService(timeoutMs),
      version: VERSION,
      group: GROUP,
      attachments,
    } as never);
    prepare?.(invoker as never);
    setUp.consumer(invoker, installs);
    return {
      echo: (input) => callEcho(proxy, input),
      close: () => invoker.close(),
    };
  },
};
