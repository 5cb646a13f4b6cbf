import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { isMainThread, parentPort } from 'node:worker_threads';

/** Programs that get NODE_OPTIONS on its way to an app. pm2's containers run the app itself. */
const TOOLS = [
  /\/node_modules\/(?:npm|pnpm|yarn|corepack|node-gyp|nodemon|typescript)\//,
  /\/(?:npm-cli|npx-cli|pnpm|pnpx|yarn|yarn-[\d.]+)\.[cm]?js$/,
  /\/node_modules\/tsx\/dist\/cli\./,
  /\/node_modules\/pm2\/(?:bin\/|lib\/(?!ProcessContainer))/,
];

function isTool(main: string): boolean {
  try {
    const path = realpathSync(main).replaceAll(sep, '/');
    return TOOLS.some((tool) => tool.test(path));
  } catch {
    return false;
  }
}

/** Node also runs `--require` in its thread for loader hooks, the only one with no parent's port. */
export const isTracingThread = (): boolean =>
  isMainThread ? !isTool(process.argv[1] ?? '') : parentPort !== null;
