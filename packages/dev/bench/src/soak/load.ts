import { Agent, request } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { LOOPBACK } from '@dubbo-trace/testing/loopback';
import { idOf, type Job } from './job';

const IN_FLIGHT = 64;
const RANDOM_FAULTS: Job['fault'][] = ['error', 'timeout', 'abort', 'worker-error'];

/** Sends requests to the gateway, one in a hundred with each kind of fault. */
export class Load {
  sent = 0;
  /** Requests that came back from the worker with their own id, and with another. */
  served = 0;
  wrongAnswers = 0;
  private readonly agent = new Agent({ keepAlive: true });

  constructor(
    private readonly port: number,
    private readonly deadline: number,
    private readonly onJob: (job: Job) => void,
  ) {}

  /** Resolves when `total` requests have been sent and answered, or the time is up. */
  async sendUpTo(total: number): Promise<void> {
    const lanes = Array.from({ length: IN_FLIGHT }, async () => {
      while (this.sent < total && Date.now() < this.deadline) {
        const fault = RANDOM_FAULTS[Math.floor(Math.random() * 100)];
        // While a service is down, failures are instant and would use up the whole run.
        if (!(await this.send(fault)) && !fault) await delay(250);
      }
    });
    await Promise.all(lanes);
  }

  async send(fault: Job['fault']): Promise<boolean> {
    const job: Job = { expected: idOf(this.sent++), fault };
    this.onJob(job);
    const answer = await this.post(job);
    if (answer === job.expected) this.served++;
    else if (answer !== 'failed') this.wrongAnswers++;
    return answer === job.expected;
  }

  close(): void {
    this.agent.destroy();
  }

  private post(job: Job): Promise<string> {
    const { port, agent } = this;
    const headers = { 'x-trace-id': job.expected };
    return new Promise((resolve, reject) => {
      request({ host: LOOPBACK, port, method: 'POST', agent, headers }, (res) => {
        if (job.fault === 'abort') {
          res.destroy();
          return resolve('failed');
        }
        let body = '';
        res.on('data', (chunk) => (body += chunk)).on('end', () => resolve(body));
      })
        .on('error', reject)
        .end(JSON.stringify(job));
    });
  }
}
