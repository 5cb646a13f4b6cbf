const { Controller } = require('egg');
const { MDC, withTrace } = require('dubbo-trace');

let waiting = [];

module.exports = class extends Controller {
  async show() {
    const { ctx, app } = this;
    MDC.put('order', ctx.query.order);
    ctx.logger.info('ctx.logger shows %s', ctx.query.order);
    await new Promise((resolve) => setTimeout(resolve));
    app.logger.info('app.logger shows %s', ctx.query.order);
    ctx.body = { tracer: ctx.tracer.constructor.name, id: ctx.tracer.traceId, alias: ctx.traceId };
  }

  async fail() {
    throw new Error(`cannot show ${this.ctx.query.order}`);
  }

  async later() {
    const { ctx, app } = this;
    const { order } = ctx.query;
    ctx.runInBackground(async () => app.logger.info('ctx.runInBackground mails %s', order));
    app.runInBackground(async (own) => own.logger.info('app.runInBackground mails %s', order));
    ctx.runInBackground(async () => Promise.reject(new Error(`cannot mail ${order}`)));
    ctx.body = {};
  }

  async stock() {
    const { ctx } = this;
    ctx.body = await ctx.proxy.stock.reserve(ctx.query.order);
  }

  /** Each item has a trace of its own. */
  async batch() {
    const { ctx } = this;
    withTrace({ traceId: 'item-1' }, () => ctx.logger.info('imports item 1'));
    ctx.logger.info('imported the batch');
    ctx.body = {};
  }

  /** As a shared connection does, one request runs the callback of another. */
  async shared() {
    const { ctx, app } = this;
    const kept = ctx.logger;
    ctx.body = await new Promise((resolve) => {
      waiting.push(() => {
        kept.info('called back for %s, by a kept logger', ctx.query.order);
        this.logger.info('called back for %s, by its own logger', ctx.query.order);
        ctx.logger.info('called back for %s', ctx.query.order);
        ctx.runInBackground(async () => app.logger.info('follows up %s', ctx.query.order));
        const curl = ctx.curl(ctx.query.url, { dataType: 'json' });
        resolve(Promise.all([curl, app.plugins.rpc && ctx.proxy.stock.reserve(ctx.query.order)]));
      });
      if (waiting.length < 2) return;
      for (const callBack of waiting) callBack();
      waiting = [];
    }).then(([{ data }]) => data);
  }

  async headers() {
    this.ctx.logger.info('answers %s', this.ctx.query.order);
    this.ctx.body = this.ctx.headers;
  }

  async curl() {
    const { ctx, app } = this;
    const { url, headers, through } = ctx.request.body;
    const options = { dataType: 'json', ...(headers && { headers: Object.freeze(headers) }) };
    ctx.body = (await (through === 'app' ? app : ctx).curl(url, options)).data;
  }
};
