const { bind, extract, getTraceId, MDC } = require('dubbo-trace');

module.exports = (app) => {
  const { router, controller } = app;
  for (const name of ['show', 'stock', 'headers']) router.get(`/${name}`, controller.orders[name]);

  // As a queue's consumer does, these work outside any request.
  extract({ traceId: 'id-message' }, () => app.logger.info('got a message'));
  for (const job of ['one', 'two']) {
    // Egg 2 has only the second.
    const run = app.runInAnonymousContextScope ?? app.runInBackground;
    run.call(app, async (ctx) => ctx.logger.info('job %s: %s', job, getTraceId()));
  }
  const detached = require('node:async_hooks').AsyncResource.bind((fn) => fn());

  router.get('/audit', async (ctx) => {
    MDC.put('formatter', 'a field that egg-logger would call');
    app.getLogger('auditLogger').info('audited');
    app.logger.write('a raw line');
    ctx.body = { ...ctx.tracer };
  });

  // Egg's context with no trace, as on a connection that this request opened and others share.
  router.get('/stale', async (ctx) => {
    detached(() => app.ctxStorage.run(ctx, () => app.logger.info('on a shared connection')));
    const bound = bind(() => app.logger.info('bound, and run elsewhere'));
    detached(bound);
    ctx.body = {};
  });

  // Egg 3's ctx.curl leaves its ctx in the options, which here serve every request.
  const asJson = { dataType: 'json' };
  router.get('/reuse', async (ctx) => {
    const url = `${ctx.protocol}://${ctx.host}/headers`;
    const byApp = await app.curl(url, asJson);
    const byContext = await ctx.curl(url, asJson);
    ctx.body = [byApp, byContext].map(({ data }) => data['x-shop-id']);
  });

  router.get('/retry', async (ctx) => {
    const url = `${ctx.protocol}://${ctx.host}/busy?secret=1`;
    ctx.body = { status: (await ctx.curl(url, { retry: 1 })).status };
  });
  router.get('/busy', async (ctx) => (ctx.status = 503));
};
