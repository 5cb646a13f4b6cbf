import { product } from './product';

const { extract, getTraceId, inject } = product('core');
const { FrameError, readAttachments } = product('wire');
const { traceTask } = product('worker');

/** Makes an input of about `size` bytes, and gives the work of parsing it, which names its outcome. */
export type HostileInput = (size: number) => () => string;

const options = { forward: (all: Record<string, string>) => all, onWarning: () => undefined };

function carrying(create: (size: number) => object): HostileInput {
  return (size) => {
    const carrier = JSON.parse(JSON.stringify({ traceId: 'kept', ...create(size) })) as object;
    return () => extract(carrier, () => inject({}).traceId as string, options);
  };
}

const manyKeys = (size: number): object =>
  Object.fromEntries(Array.from({ length: size / 16 }, (_, n) => [`key${n}`, 'value']));

/** A request whose one argument is a list of `item`, repeated. */
function frameOf(item: number[]): HostileInput {
  return (size) => {
    const head = Buffer.from([0, 0, 0, 0, 1, 0x49, 0x57]);
    const list = Buffer.alloc(size - (size % item.length), Buffer.from(item));
    const body = Buffer.concat([head, list, Buffer.from('ZH\x07traceId\x04keptZ')]);
    const frame = Buffer.concat([Buffer.from('dabbc200'.padEnd(32, '0'), 'hex'), body]);
    frame.writeUInt32BE(body.length, 12);
    return () => {
      try {
        return readAttachments(frame)?.traceId ?? 'lost';
      } catch (error) {
        if (error instanceof FrameError) return error.code;
        throw error;
      }
    };
  };
}

const TRACEPARENT = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';

/** With each, a size that is still within the limit of its parser. */
export const HOSTILE_INPUTS: Record<string, [create: HostileInput, largeSize: number]> = {
  'an id': [carrying((size) => ({ tlogTraceId: 'a'.repeat(size) })), 120],
  tracestate: [
    carrying((size) => ({ traceparent: TRACEPARENT, tracestate: ' ,'.repeat(size / 2) })),
    30_000,
  ],
  baggage: [carrying((size) => ({ baggage: 'k=v,'.repeat(size / 4) })), 8000],
  'sw8 and b3': [
    carrying((size) => ({ sw8: `1-${'A'.repeat(size)}`, b3: '0'.repeat(size) })),
    2000,
  ],
  'a param': [carrying((size) => ({ text: `UTF-8''${'%ud800'.repeat(size / 6)}` })), 8000],
  'many keys': [carrying(manyKeys), 16_000],
  "a task's MDC": [
    (size) => {
      const task = { dubboTrace: { version: 1, traceId: 'kept', mdc: manyKeys(size) }, payload: 0 };
      const handler = traceTask(() => String(getTraceId()), options);
      return () => handler(task);
    },
    16_000,
  ],
  'a frame of empty maps': [frameOf([0x48, 0x5a]), 8_000_000],
  'a frame of class definitions': [frameOf([0x43, 0, 0x90, 0x60]), 260_000],
};
