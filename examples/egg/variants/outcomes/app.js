module.exports = (app) => {
  // No client that the plugin knows.
  app.dubbo = { invoke() {} };
  app.beforeStart(async () => app.runSchedule?.('warm'));
  app.on('response', (ctx) => app.logger.info('responded to %s', ctx.get('x-trace-id')));
  app.httpclient.on('response', ({ req }) => app.logger.info('curled %s.', req.args.note));
};
