import { setImmediate as nextTurn } from 'node:timers/promises';
import { defineParam, MDC } from '@dubbo-trace/core';
import { traceMixin } from '@dubbo-trace/pino';
import pino from 'pino';
import { sofaConsumer } from './hosts/sofa-rpc-node';

export interface TaskInput {
  readonly fail?: boolean;
  /** The port of a provider to call. */
  readonly callPort?: number;
}

export interface TaskReport {
  readonly line: Record<string, unknown>;
  readonly tenant: string | undefined;
  readonly providerSaw?: string | undefined;
}

const tenant = defineParam('tenant');

async function callProvider(port: number): Promise<string> {
  const consumer = sofaConsumer.connect({ port, installs: [{}], timeoutMs: 50_000 });
  try {
    return await consumer.echo('from a task');
  } finally {
    await consumer.close();
  }
}

/** Reports the context that it runs in, and then writes all over it. */
export async function sampleTask({ fail, callPort }: TaskInput): Promise<TaskReport> {
  await nextTurn();
  if (fail) throw new Error('task failed');
  let text = '';
  const options = { mixin: traceMixin(), base: null, timestamp: false };
  pino(options, { write: (line) => (text = line) }).info('task');
  const report = {
    line: JSON.parse(text) as TaskReport['line'],
    tenant: tenant.get(),
    providerSaw: callPort ? await callProvider(callPort) : undefined,
  };
  MDC.put('leaked', true);
  tenant.set('leaked');
  return report;
}
