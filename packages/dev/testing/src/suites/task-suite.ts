import { defineParam, getTraceId, logFields, MDC, withTrace } from '@dubbo-trace/core';
import { closeAfterTest } from '../close-after-test';
import { GENERATED_ID } from '../recorders';
import type { TaskInput, TaskReport } from '../sample-task';
import { pairOf } from './pair';
import { sofaConsumer, sofaProvider } from '../hosts/sofa-rpc-node';

/** Something that runs `sampleTask`, one at a time, on one and the same thread. */
export interface TaskRunner {
  submit(input: TaskInput): PromiseLike<TaskReport>;
  close(): unknown;
}

const tenant = defineParam('tenant');

export function describeTasks(name: string, create: () => TaskRunner): void {
  describe(name, () => {
    const start = (): TaskRunner =>
      closeAfterTest(withTrace({ traceId: 'start-up' }, () => create()));

    test('tasks have the context of their submission, and their writes go nowhere', async () => {
      const runner = start();
      const submit = (n: number): Promise<void> =>
        withTrace({ traceId: `id-${n}` }, async () => {
          MDC.put('step', 'submitted');
          if (n % 2) tenant.set(`北京-${n}`);
          const task = runner.submit({});
          MDC.put('step', 'moved on');
          const { line, ...report } = await task;
          expect(line).toEqual({ level: 30, traceId: `id-${n}`, step: 'submitted', msg: 'task' });
          expect(report).toEqual({ tenant: n % 2 ? `北京-${n}` : undefined });
          expect(logFields()).toEqual({ traceId: `id-${n}`, step: 'moved on' });
          expect(tenant.get()).toBe(report.tenant);
        });
      await Promise.all(Array.from({ length: 20 }, (_, n) => submit(n)));

      const outside = await Promise.all([runner.submit({}), runner.submit({})]);
      const ids = outside.map(({ line }) => line.traceId);
      expect(ids).toEqual(Array(2).fill(expect.stringMatching(GENERATED_ID)));
      expect(ids[0]).not.toBe(ids[1]);
    });

    test("a task's Dubbo call carries the id, and its error comes back", async () => {
      const runner = start();
      const { port } = await pairOf(sofaConsumer, sofaProvider).serve(
        async () => `${getTraceId()}`,
      );
      await withTrace({ traceId: 'abc' }, async () => {
        expect((await runner.submit({ callPort: port })).providerSaw).toBe('abc');
        await expect(runner.submit({ fail: true })).rejects.toMatchObject({
          message: 'task failed',
        });
      });
    });
  });
}
