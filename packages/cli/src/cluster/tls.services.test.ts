import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createPlainServer } from 'node:http';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { selfSign } from '@dubbo-trace/testing/services/self-sign';
import { ID } from '../fixtures/logs';
import { BIN, folderOf } from '../fixtures/run';

const folder = folderOf({});
const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
const refuse = (_, response) => response.writeHead(401, { connection: 'close' }).end();
const secure = () =>
  createServer({ key: readFileSync(key), cert: readFileSync(certificate) }, refuse);
const trusting = { NODE_EXTRA_CA_CERTS: certificate };

beforeAll(() => {
  const [openssl, ...args] = selfSign(key, certificate);
  execFileSync(openssl, args, { stdio: 'ignore' });
});

it.each([
  ['an unknown CA', secure, 'localhost', {}, /not trusted.*NODE_EXTRA_CA_CERTS/],
  ['a wrong name', secure, '127.0.0.1', trusting, /is for localhost, not for 127.0.0.1; put/],
  ['a good certificate', secure, 'localhost', trusting, /refused \(401\)/],
  ['no TLS', () => createPlainServer(refuse), '127.0.0.1', {}, /does not speak TLS/],
])('tells %s apart', async (_, create, host, env, message) => {
  const server = create();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const argv = [BIN, 'show', ID, `https://${host}:${server.address().port}/logs-*`];
  const [code, stderr] = await new Promise((resolve) => {
    execFile(process.execPath, argv, { env }, (error, _, stderr) => resolve([error?.code, stderr]));
  });
  await once(server.close(), 'close');
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
