module.exports = (app) => {
  app.router.get('/:client', async (ctx) => {
    const { res, err } = await app.proxies[ctx.params.client].echo('hello');
    if (err) throw err;
    ctx.body = res;
  });
};
