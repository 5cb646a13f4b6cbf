import { AsyncLocalStorage } from 'node:async_hooks';
import { TraceError } from '@dubbo-trace/core';
import { claim, hasMethods } from '@dubbo-trace/core/host-tools';
import { traceAnonymousContexts } from './anonymous-contexts';
import { traceBackground } from './background';
import { traceContextCurl, traceCurl, type HttpClient } from './curl';
import { traceDubboJs } from './dubbo-js';
import type { EggApp } from './egg-app';
import { readSettings } from './egg-options';
import { watchMember } from './lazy-member';
import { traceLoggers } from './loggers';
import { traceRequests } from './requests';
import { traceRpcClient, traceRpcServer, type RpcClient, type RpcServer } from './rpc';
import { traceSchedules } from './schedules';
import { tieLoggers } from './tied-loggers';
import { traceTracer } from './tracer';

function requireEgg(app: EggApp): void {
  if (hasMethods(app, 'handleRequest', 'createAnonymousContext', 'ready')) return;
  throw new TraceError(
    'DUBBO_TRACE_UNSUPPORTED_HOST',
    'This version of Egg lacks members that tracing relies on. Upgrade to the latest Egg 2, 3 ' +
      'or 4, or set the app up by hand with traceKoa().',
  );
}

/** The plugin's boot hooks, which Egg loads as `app.js` in each worker. */
export default class DubboTraceBoot {
  /** The options are read only now, because the app's `configWillLoad` may still change them. */
  readonly configDidLoad: () => void;

  constructor(app: EggApp) {
    requireEgg(app);
    // Only the last releases of Egg 2 have one.
    app.ctxStorage ??= new AsyncLocalStorage();
    // Plugins that come before this one use these in their own `configDidLoad`.
    const onRpcClient = watchMember<RpcClient>(app, 'rpcClient');
    const onRpcServer = watchMember<RpcServer>(app, 'rpcServer');
    // `app.curl` uses the first spelling on Egg 2 and 3, and the second on Egg 4.
    const onHttpClients = ['httpclient', 'httpClient'].map((name) =>
      watchMember<HttpClient>(app, name),
    );

    this.configDidLoad = () => {
      if (!claim(app, 'egg')) return;
      const settings = readSettings(app.config.dubboTrace, app);
      traceRequests(app, settings);
      traceTracer(app, settings.config);
      traceLoggers(app);
      tieLoggers(app);
      traceSchedules(app, settings.config);
      traceAnonymousContexts(app, settings.config);
      traceBackground(app, settings.config);
      traceContextCurl(app);
      traceDubboJs(app, settings);
      onRpcClient((client) => traceRpcClient(app, client, settings));
      onRpcServer((server) => traceRpcServer(app, server, settings));
      if (settings.curlHosts.length === 0) return;
      for (const onHttpClient of onHttpClients) {
        onHttpClient((client) => claim(client, 'egg-curl') && traceCurl(client, settings));
      }
    };
  }
}
