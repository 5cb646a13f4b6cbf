// Starts shop/ as a cluster on loopback. Usage: node start.js <2|3|4> [port] [folder for the copy]
const { cpSync, existsSync, mkdirSync, mkdtempSync, symlinkSync } = require('node:fs');
const { createRequire } = require('node:module');
const { tmpdir } = require('node:os');
const { join, resolve } = require('node:path');

const [major = '3', port = '7001', home = mkdtempSync(join(tmpdir(), 'shop-'))] =
  process.argv.slice(2);

// A copy of the app, which finds one version of Egg above it and this checkout's build inside it.
const baseDir = join(home, 'shop');
const checkout = resolve(__dirname, '../..');
// The tests put files there first: some to replace the app's, or a whole app.
if (!existsSync(join(baseDir, 'package.json')))
  cpSync(join(__dirname, 'shop'), baseDir, { recursive: true, force: false });
mkdirSync(join(baseDir, 'node_modules/@dubbo-trace'), { recursive: true });
symlinkSync(join(checkout, 'packages/egg'), join(baseDir, 'node_modules/@dubbo-trace/egg'));
symlinkSync(checkout, join(baseDir, 'node_modules/dubbo-trace'));
symlinkSync(join(__dirname, `egg-${major}/node_modules`), join(home, 'node_modules'));

const preload = require.resolve('./loopback');
require(preload);
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(preload)}`;
process.env.EGG_HOME = home;

const framework = join(home, 'node_modules/egg');
const { startCluster } = createRequire(join(baseDir, 'app.js'))('egg');
startCluster({ baseDir, framework, port: Number(port), workers: 2 });
