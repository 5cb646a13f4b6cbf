const { AsyncResource } = require('node:async_hooks');
const { once } = require('node:events');
const { setImmediate: nextTurn } = require('node:timers/promises');

const outside = AsyncResource.bind((fn) => fn());

module.exports = (app) => {
  // Answers with what the caller of curl saw.
  app.router.post('/curl', async (ctx) => {
    const { url, options, form } = ctx.request.body;
    const forms = {
      promise: () => ctx.curl(url, options),
      callback: () =>
        new Promise((resolve, reject) => {
          const answer = (error, _data, res) => (error ? reject(error) : resolve(res));
          if (app.httpclient.request(url, options, answer)) reject(new Error('got a promise'));
        }),
    };
    ctx.body = await forms[form ?? 'promise']().then(
      async ({ status, res }) => {
        if (options.streaming) await once(res.resume(), 'end');
        return { status };
      },
      ({ name, message }) => ({ name, message }),
    );
  });

  app.router.get('/background', async (ctx) => {
    async function mail(own) {
      await nextTurn();
      own.logger.info('worked');
    }
    const fail = () => {
      throw new Error('no paper');
    };
    ctx.runInBackground(mail);
    ctx.runInBackground(fail);
    app.runInBackground(async (own) => mail(own).then(fail));
    ctx.body = {};
  });

  app.router.get('/generator', async (ctx) => {
    ctx.runInBackground(function* old() {
      yield nextTurn();
      ctx.logger.info('worked');
    });
    ctx.body = {};
  });

  app.router.get('/late', async (ctx) => {
    const file = `${app.config.logger.dir}/late.log`;
    app.loggers.set('late', new app.logger.constructor({ ...app.logger.options, file }));
    app.getLogger('late').info('came late');
    ctx.body = {};
  });

  app.router.get('/audit', async (ctx) => {
    ctx.body = await app.runSchedule('audit').catch(({ message }) => message);
  });

  app.router.get('/outside', async (ctx) => {
    outside(() =>
      app.runInBackground(async function sweep() {
        app.logger.info('swept');
      }),
    );
    // Egg 4 has this in unit tests only.
    await outside(() => app.runSchedule?.('audit').catch(() => {}));
    ctx.body = {};
  });
};
