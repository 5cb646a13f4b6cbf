import { sofaConsumer } from '@dubbo-trace/testing';
import { TIMEOUT_MS } from './node-service';
import type { Plan, Report } from './plan';

/** Calls from a client without a filter, so that the attachments arrive as they are. */
export async function send(port: number, attachments: object, plan: Plan): Promise<Report> {
  const setup = { port, installs: [], timeoutMs: TIMEOUT_MS, attachments };
  const client = sofaConsumer.connect(setup as never);
  try {
    return JSON.parse(await client.echo(JSON.stringify(plan))) as Report;
  } finally {
    await client.close();
  }
}
