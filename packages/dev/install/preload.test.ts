import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { installNode, OLD_NODES } from './old-node';
import { createProject, TARBALL } from './project';
import { ROOT, run } from './run';

let app;
beforeAll(async () => {
  app = createProject({ pino: '7.11.0' });
  for (const file of ['kit.cjs', 'service.cjs', 'service.mjs']) {
    cpSync(join(ROOT, 'packages/auto/src/fixtures', file), join(app, file));
  }
  await run(app, 'npm', 'install', '--ignore-scripts', TARBALL);
});

test.each(OLD_NODES)('on Node %s, --require traces either kind of module', async (version) => {
  const node = await installNode(version);
  const variables = ['DUBBO_TRACE_CALL_RECORDS=1', 'DUBBO_TRACE_HTTP_HOSTS=127.0.0.1'];
  for (const main of ['service.cjs', 'service.mjs']) {
    const log = await run(
      app,
      'env',
      ...variables,
      node,
      '--require',
      'dubbo-trace/register',
      main,
    );
    const lines = log
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const traced = lines.filter(({ traceId }) => traceId === '100001');
    expect(
      traced.map(({ msg, service, traceCall }) => msg ?? `${service} ${traceCall.kind}`).sort(),
    ).toEqual(['app http-client', 'app http-server', 'serving']);
  }
});
