import { AsyncResource } from 'node:async_hooks';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { traceMiddleware } from '@dubbo-trace/http';
import { apacheDubboConsumer } from '@dubbo-trace/testing/hosts/apache-dubbo-consumer';
import { listen } from '@dubbo-trace/testing/listen';
import type { Job, Leak } from './job';
import { createLog, downstreamPort, heapAfterGc, randomDelay, serveDriver } from './service-kit';

const { log, flush } = createLog(1, 4096);
const first = apacheDubboConsumer.connect({
  port: downstreamPort,
  installs: [{}],
  timeoutMs: 60_000,
});

const outside = new AsyncResource('start-up');
const kept: unknown[] = [];
let previous: (() => void) | undefined;
const LEAKS: Record<Leak, (job: Job) => void> = {
  // A callback that is queued without bind(), and run by the next request.
  'wrong-id'(job) {
    previous?.();
    previous = () => log(job, 'leak');
  },
  'missing-id': (job) => outside.runInAsyncScope(() => log(job, 'leak')),
  memory: (job) => kept.push(job, new Array(500).fill(0)),
};

async function respond(body: string, res: ServerResponse): Promise<void> {
  const job = JSON.parse(body) as Job;
  log(job, 'gateway: body read');
  LEAKS[process.env.LEAK as Leak]?.(job);
  res.on('close', () => log(job, res.writableEnded ? 'gateway: completed' : 'gateway: aborted'));
  if (job.fault === 'abort') res.flushHeaders();
  await randomDelay();
  try {
    res.end(await first.echo(body));
  } catch {
    log(job, 'gateway: call failed');
    res.end('failed');
  }
}

function handle(req: IncomingMessage, res: ServerResponse): void {
  let body = '';
  req.on('data', (chunk) => (body += chunk)).on('end', () => respond(body, res));
}

const trace = traceMiddleware();
const server = createServer({ keepAliveTimeout: 0 }, (req, res) =>
  trace(req, res, () => handle(req, res)),
);
void listen(server).then(({ port }) =>
  serveDriver(port, async () => (flush(), { gateway: heapAfterGc() })),
);
