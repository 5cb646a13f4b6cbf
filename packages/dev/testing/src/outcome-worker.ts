// The far side of the outcome suite, for piscina, workerpool and BullMQ's sandbox.
import { traceTask } from '@dubbo-trace/worker';
import { openJournal } from './journal';
import { taskEndings } from './task-endings';

interface Job {
  readonly data: string;
  moveToWait(token: unknown): Promise<void>;
  updateData(data: string): Promise<void>;
}

const { JOURNAL = '', WORKERPOOL_PATH } = process.env;
// eslint-disable-next-line @typescript-eslint/no-require-imports -- the version under test
const workerpool = WORKERPOOL_PATH ? require(WORKERPOOL_PATH) : undefined;
const journal = openJournal(JOURNAL);

const hang = (): Promise<never> => new Promise(() => setInterval(() => undefined, 1000));

const endings: Record<string, (job: Job, token: unknown) => unknown> = {
  ...taskEndings(journal),
  hangs: () => (workerpool?.workerEmit('hanging'), hang()),
  'ends when aborted': () =>
    new Promise((done) => {
      const { worker } = end as unknown as {
        worker: { addAbortListener(on: () => unknown): void };
      };
      worker.addAbortListener(async () => done('stopped'));
      workerpool.workerEmit('hanging');
    }),
  exits: () => process.exit(3),
  crashes: () => (setImmediate(() => JSON.parse('{')), hang()),
  async postpones(job, token) {
    await job.updateData('returns');
    await job.moveToWait(token);
    throw Object.assign(new Error('later'), { name: 'WaitingError' });
  },
};

const end = traceTask(
  (task: string | Job, token?: unknown) =>
    endings[typeof task === 'string' ? task : task.data]?.(task as Job, token),
  { onCall: journal.onCall },
);

workerpool?.worker({ end });
export = end;
