import { Server } from 'node:net';
import type { Hook } from '../loading/hook';
import { warnNotTraced } from '../report';
import { traceInstances, wrapMember } from './patching';

const PLUGIN = /[\\/]egg-plugin[\\/]app\.js$/;
const byHand = "exports.dubboTrace = require('dubbo-trace/egg') in config/plugin.js";

/** A worker has its plugins by the time that it serves HTTP. The master and the agent never do. */
function expectPlugin(): void {
  wrapMember(Server.prototype, 'listen', (listen, args, server) => {
    if ('maxHeadersCount' in server && !Object.keys(require.cache).some((f) => PLUGIN.test(f))) {
      warnNotTraced('Egg', 'its loggers and schedules need the plugin', byHand);
    }
    return listen(...args);
  });
}

/** Egg 4 is an ES module, but every version makes its loggers with this class. */
export const egg: Hook = {
  library: 'egg',
  package: 'egg-logger',
  files: ['lib/egg/loggers.js'],
  byHand,
  remark: "Egg's loggers are left to its plugin",
  patch: (loaded, attempt) => traceInstances(loaded, 'exports', attempt, expectPlugin),
};
