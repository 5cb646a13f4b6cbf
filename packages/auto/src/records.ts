import { Console } from 'node:console';
import type { CallRecord, TraceOptions } from '@dubbo-trace/core';
import { nameOfApp } from './loading/packages';

export interface RecordOptions extends Pick<TraceOptions, 'onCall'> {
  readonly service?: string | undefined;
  readonly callRecords?: boolean | undefined;
}

function printerFor(service = nameOfApp()): (record: CallRecord) => void {
  // Of our own, as the app may replace the global one. Unlike write(), it outlives a closed pipe.
  let out: Console | undefined;
  return ({ traceCall }) => {
    const { traceId } = traceCall;
    // No time or level: a log store gives each field one type, and loggers disagree on these two.
    const line = { service, traceId, traceCall };
    (out ??= new Console(process.stdout)).log(JSON.stringify(line));
  };
}

/** The process's `onCall`, if it wants records at all. */
export function recorderFor({
  onCall,
  callRecords,
  service,
}: RecordOptions): TraceOptions['onCall'] {
  if (!callRecords) return onCall;
  const print = printerFor(service);
  return (record) => {
    print(record);
    return onCall?.(record);
  };
}
