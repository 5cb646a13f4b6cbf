import { traceKoa } from '@dubbo-trace/http';
import { adopt } from './context-traces';
import type { EggApp } from './egg-app';
import type { Settings } from './egg-options';

/** Around all middleware, so that the body parser's errors and `request` listeners are inside. */
export function traceRequests(app: EggApp, settings: Settings): void {
  const edge = traceKoa(settings.http);
  const { handleRequest } = app;
  app.handleRequest = (ctx, ...rest) =>
    edge(ctx, () => {
      adopt(ctx, settings.config);
      const handle = (): Promise<unknown> => handleRequest.call(app, ctx, ...rest);
      // An older Koa does not run the context itself.
      return app.ctxStorage.getStore() === ctx ? handle() : app.ctxStorage.run(ctx, handle);
    });
}
