// dubbo-js has no Egg plugin, so the app makes its own clients.
const { Dubbo, DubboDirectlyInvoker, java } = require('apache-dubbo-consumer');
const { traceConsumer } = require('dubbo-trace/consumer');

module.exports = async (app) => {
  const { provider, service, version, group } = app.config.echo;
  const echo = {
    dubboInterface: service,
    version,
    group,
    timeout: 600_000,
    methods: { echo: (text) => [java.String(text)] },
  };
  const url = `dubbo://${provider}/${service}?side=provider&dubbo=2.0.2&version=${version}&group=${group}`;
  // In place of ZooKeeper.
  const registry = {
    ready: async () => {},
    registerConsumers: async () => {},
    subscribe: ({ onData }) => onData(new Map([[service, [url]]])),
  };

  app.dubbo = new Dubbo({
    application: { name: 'shop' },
    registry,
    services: { echo: () => echo },
    dubboSetting: { getDubboSetting: () => ({ version, group }) },
  });
  app.dubbo.use(async (call, next) => {
    await next();
    app.coreLogger.info('invoked %s', call.dubboInterface);
  });

  const direct = { dubboHost: provider, dubboVersion: '2.0.2', dubboInvokeTimeout: 600_000 };
  app.direct = DubboDirectlyInvoker.from(direct);
  app.byHand = DubboDirectlyInvoker.from(direct);
  traceConsumer(app.byHand, { key: 'ownKey' });
  app.proxies = {
    dubbo: app.dubbo.service.echo,
    direct: app.direct.proxyService(echo),
    byHand: app.byHand.proxyService(echo),
  };
};
