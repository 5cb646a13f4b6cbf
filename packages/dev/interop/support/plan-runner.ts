import { setTimeout } from 'node:timers/promises';
import { defineParam, fork, getTraceId, logFields, RpcContext } from '@dubbo-trace/core';
import type { Logger } from 'pino';
import type { Call, Outcome, Plan, Report } from './plan';

export const clientParam = defineParam<unknown>('client', { json: true });

type Echo = (input: string) => Promise<string>;

async function spend(ms: number): Promise<void> {
  const left = (): number => RpcContext.getRemainingMs() ?? 0;
  const until = Math.max(0, left() - ms);
  while (left() > until) await setTimeout(left() - until);
}

/** The Node twin of PlanRunner.java. `echo` calls the service's one peer. */
export function planRunner(log: Logger, echo: Echo): (plan: Plan) => Promise<Report> {
  async function attempt({ plan, attachments = {} }: Call, label: string): Promise<Outcome> {
    for (const [key, value] of Object.entries(attachments)) {
      RpcContext.getClientAttachment().setAttachment(key, value);
    }
    const result = await echo(JSON.stringify(plan)).then(
      (answer) => ({ report: JSON.parse(answer) as Report }),
      (error: Error) => ({ error: error.message }),
    );
    log.info('error' in result ? result : {}, `${label} called`);
    return { ...result, response: RpcContext.getServerContext().getAttachments() };
  }

  return async ({ label, calls = [], reply = {}, fail, concurrent, client, spendMs }) => {
    log.info(`${label} begins`);
    const remainingMs = RpcContext.getRemainingMs();
    if (spendMs) await spend(spendMs);
    if (client !== undefined) clientParam.set(client);
    const outcomes: Outcome[] = [];
    if (concurrent) {
      outcomes.push(...(await Promise.all(calls.map((call) => fork(() => attempt(call, label))))));
    } else {
      for (const call of calls) outcomes.push(await attempt(call, label));
    }
    for (const [key, value] of Object.entries(reply)) {
      RpcContext.getServerContext().setAttachment(key, value);
    }
    log.info(`${label} ends`);
    if (fail) throw new Error(`${label} failed`);
    return {
      traceId: getTraceId(),
      fields: logFields(),
      attachments: RpcContext.getServerAttachment().getAttachments(),
      remainingMs,
      client: clientParam.get(),
      calls: outcomes,
    };
  };
}
