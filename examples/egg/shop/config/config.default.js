exports.dubboTrace = {
  curlHosts: ['127.0.0.1'],
  forward: ['tenant'],
};

exports.keys = 'an example has no secrets';
exports.security = { csrf: { enable: false } };
exports.httpclient = { request: { timeout: 600_000, headers: { 'x-app': 'shop' } } };
exports.clusterClient = { maxWaitTime: 600_000, responseTimeout: 600_000 };
exports.logger = { buffer: false, outputJSON: true, disableConsoleAfterReady: false };

// The app is its own provider, so that one cluster shows both sides of a call.
exports.rpc = {
  client: { responseTimeout: 600_000 },
  server: {
    namespace: 'com.example',
    port: Number(process.env.SHOP_RPC_PORT ?? 12200),
    selfPublish: false,
    codecType: 'hessian2',
    version: '1.0.0',
  },
};
