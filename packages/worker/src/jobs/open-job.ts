import { isRecord } from '@dubbo-trace/core/host-tools';
import type { Config, Runner } from '@dubbo-trace/core/internal';
import { isPacked, type Envelope } from '../pack-task';

/** A job of BullMQ. Its processor and its worker's listeners all get this one object. */
export interface Job {
  data: unknown;
  readonly id?: string;
  readonly name?: string;
  readonly queueName?: string;
  readonly progress?: unknown;
  /** The lock's, on a job that a worker has taken. */
  readonly token?: string;
  readonly failedReason?: string;
  readonly deferredFailure?: string;
  /** The worker or queue that made this object. */
  readonly queue?: {
    /** BullMQ 5 calls it `connection`. */
    readonly backend?: { readonly closing?: unknown };
    readonly connection?: { readonly closing?: unknown };
    readonly lockManager?: { getTrackedJobIds?(): unknown[] };
    emit(...args: unknown[]): boolean;
  };
  moveToCompleted?(...args: unknown[]): Promise<unknown>;
  shouldRetryJob?(...args: unknown[]): unknown;
  asJSONSandbox?(): object;
  updateData?(data: unknown): Promise<unknown>;
}

export interface OpenJob {
  readonly job: Job;
  readonly envelope: Envelope | undefined;
  readonly name: string;
  traceId?: string | undefined;
  /** The context and the set-up of the job's processor, once that has begun. */
  processor?: { readonly run: Runner; readonly config: Config };
}

// Found by the job, and by its unpacked data, which a processor may hand to another traced handler.
const opened = new WeakMap<object, OpenJob>();

export const findJob = (jobOrData: unknown): OpenJob | undefined => opened.get(jobOrData as object);

export const isJob = (value: unknown): value is Job =>
  isRecord(value) && 'attemptsMade' in value && 'opts' in value && 'data' in value;

const nameOfJob = ({ queueName, name }: Job): string => [queueName, name].filter(Boolean).join('/');

export const setMethod = (job: Job, name: keyof Job, value: unknown): Job =>
  Object.defineProperty(job, name, { value, writable: true, configurable: true });

/** A listener for "active" opens a job before it is sent to a processor in a sandbox. */
function sendPacked(job: Job, { dubboTrace }: Envelope): void {
  const { asJSONSandbox } = job;
  if (typeof asJSONSandbox !== 'function') return;
  setMethod(job, 'asJSONSandbox', () => ({
    ...asJSONSandbox.call(job),
    data: JSON.stringify({ dubboTrace, payload: job.data }),
  }));
}

/** A processor that saves its progress in the job's data must not cost the next attempt its id. */
function keepPacked(job: Job, { dubboTrace }: Envelope): void {
  const { updateData } = job;
  if (typeof updateData !== 'function') return;
  const update = (data: unknown): Promise<unknown> => {
    const packed = isPacked(data) ? data : { dubboTrace, payload: data };
    const saved = updateData.call(job, packed);
    const unpack = (): void => {
      if (job.data === packed) job.data = packed.payload;
    };
    // A job sets its own data at once, but one in a sandbox only when the data has been sent.
    unpack();
    return saved.finally(unpack);
  };
  setMethod(job, 'updateData', update);
}

/** Leaves `job.data` as the submitter wrote it. What is stored stays packed. */
export function openJob(job: Job): OpenJob {
  const known = opened.get(job);
  if (known) return known;
  const envelope = isPacked(job.data) ? job.data : undefined;
  const open = { job, envelope, name: nameOfJob(job) };
  opened.set(job, open);
  // BullMQ stores a job that has no data with an empty object.
  if (
    envelope &&
    Reflect.set(job, 'data', envelope.payload === undefined ? {} : envelope.payload)
  ) {
    if (isRecord(job.data)) opened.set(job.data, open);
    keepPacked(job, envelope);
    sendPacked(job, envelope);
  }
  return open;
}
