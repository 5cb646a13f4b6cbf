import { traceConsumer } from '@dubbo-trace/consumer';
import { apacheDubboService } from '@dubbo-trace/testing/hosts/apache-dubbo-service';
import { javaString } from '@dubbo-trace/testing/hosts/host';
import { createSofaClient, sofaTarget } from '@dubbo-trace/testing/hosts/sofa-rpc-node';
import { SHORT_TIMEOUT_MS, type Job } from './job';
import { createLog, downstreamPort, heapAfterGc, randomDelay, serveDriver } from './service-kit';

const { log, flush } = createLog(1, 4096);
const second = traceConsumer(createSofaClient()).createConsumer(sofaTarget(downstreamPort));

async function handler(body: string): Promise<string> {
  const job = JSON.parse(body) as Job;
  await randomDelay();
  log(job, 'first: calling');
  try {
    const responseTimeout = job.fault === 'timeout' ? SHORT_TIMEOUT_MS : 30_000;
    const answer = await second.invoke('echo', [javaString(body)], { responseTimeout });
    log(job, 'first: answered');
    return answer as string;
  } catch (error) {
    const timedOut = (error as Error).name === 'RpcResponseTimeoutError';
    log(job, timedOut ? 'first: call timed out' : 'first: call failed');
    throw error;
  }
}

void apacheDubboService
  .start({ handler, installs: [{}] })
  .then(({ port }) => serveDriver(port, async () => (flush(), { 'first service': heapAfterGc() })));
