// An Egg app in one process, with the plugin.
const { mkdirSync, writeFileSync } = require('node:fs');

mkdirSync('config');
writeFileSync(
  'config/plugin.js',
  `exports.dubboTrace = require('dubbo-trace/egg');
  exports.rpc = { enable: true, package: 'egg-rpc-base' };
  exports.dubboRpc = { enable: true, package: 'egg-dubbo-rpc' };`,
);
writeFileSync('config/config.default.js', `exports.keys = 'none';`);

require('egg')
  .start({ ignoreWarning: true, env: 'local' })
  .then(async (app) => {
    const server = app.listen(0);
    await require('node:events').once(server, 'listening');
    app.on('request', (ctx) => ctx.logger.warn('received'));
    const headers = { 'x-trace-id': '100001' };
    await fetch(`http://127.0.0.1:${server.address().port}/`, { headers });
    process.exit(0);
  });
