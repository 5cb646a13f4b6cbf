// The far side of the pools' callback and differential tests. It loads little, to start quickly.
import { getTraceId, type TraceOptions } from '@dubbo-trace/core';
import { traceTask } from '@dubbo-trace/worker';

type Handler = (this: never, ...args: never[]) => unknown;

interface Method {
  readonly worker: { addAbortListener(listener: () => Promise<void>): void };
}

const { UNTRACED, NO_OPTIONS, WORKERPOOL_PATH } = process.env;
// eslint-disable-next-line @typescript-eslint/no-require-imports -- the version under test
const workerpool = WORKERPOOL_PATH ? require(WORKERPOOL_PATH) : undefined;

const records: unknown[] = [];
const onCall = (record: object): unknown => records.push({ ...record });
const options: TraceOptions = NO_OPTIONS ? {} : { onCall, deadline: true, send: ['w3c', 'b3'] };
const traced = (handler: Handler): Handler =>
  UNTRACED ? handler : traceTask(handler as () => unknown, options);

const announce = (message: unknown): void => workerpool?.workerEmit(message);

const handlers = {
  id: traced(() => (announce('progress'), getTraceId())),
  echo: traced((...args) => args),
  fail: traced(() => Promise.reject(Object.assign(new RangeError('sold out'), { code: 'E_SOLD' }))),
  hang: traced(() => new Promise(() => announce('hanging'))),
  abortable: traced(function (this: Method) {
    this.worker.addAbortListener(async () => announce({ abortedIn: getTraceId() }));
    return new Promise(() => announce('hanging'));
  }),
  records: () => records,
};

Object.assign(globalThis, { getTraceId });
workerpool?.worker(handlers);
export = Object.assign(
  traced(() => getTraceId()),
  handlers,
);
