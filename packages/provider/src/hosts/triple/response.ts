// The library can fail a call before and after its implementation, as when it cannot decode the
// request or encode the result. Only the response tells, and each protocol has its own place for that.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { toText, wrapFunction } from '@dubbo-trace/core/host-tools';
import type { ServedCall } from '@dubbo-trace/core/internal';

const UNKNOWN = 2;

// A message begins with its flags and its length. One that is compressed has other flags.
const PREFIX_LENGTH = 5;
const END_OF_STREAM = 0x02;
const WEB_TRAILERS = 0x80;

interface Failure {
  /** A number on gRPC, and a name in the library's own protocol. */
  readonly code: unknown;
  readonly message: unknown;
}

/** What an implementation threw says more than the "internal error" that its caller may get. */
export const thrownIn: WeakMap<ServedCall, unknown> = new WeakMap();

/** gRPC, gRPC-Web and the library's own streams. Its unary calls are plain HTTP. */
export const isFramed = ({ headers }: IncomingMessage): boolean =>
  /^application\/(?:grpc|connect)/i.test(headers['content-type'] ?? '');

function grpcFailure(status: unknown, text = ''): Failure | undefined {
  const code = Number(toText(status) ?? status ?? 0);
  if (code === 0) return undefined;
  try {
    return { code, message: decodeURIComponent(text) };
  } catch {
    return { code, message: text };
  }
}

function parseObject(body: Buffer): Record<string, unknown> {
  try {
    return Object(JSON.parse(body.toString()));
  } catch {
    return {};
  }
}

/** The library writes each message by itself, so `last` is a whole one. */
function failureInStream(last: Buffer): Failure | undefined {
  const body = last.subarray(PREFIX_LENGTH);
  if (last[0] === END_OF_STREAM) return parseObject(body).error as Failure | undefined;
  if (last[0] !== WEB_TRAILERS) return undefined;
  const trailers = body.toString();
  const [, status] = /^grpc-status: *(\d+)/m.exec(trailers) ?? [];
  return grpcFailure(status, /^grpc-message: *(.*)/m.exec(trailers)?.[1]);
}

function failureOfStatus(status: number, body: Buffer): Failure {
  const { code, message } = parseObject(body);
  // Another handler's error page is not ours to repeat.
  const isLibrarys = typeof code === 'string' && /^[a-z_]+$/.test(code);
  return isLibrarys ? { code, message } : { code: UNKNOWN, message: `HTTP ${status}` };
}

const bytesOf = (chunk: unknown): Buffer =>
  ArrayBuffer.isView(chunk)
    ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : Buffer.alloc(0);

/** Ends `served` when its response has been written, or cut off. */
export function endWithResponse(
  served: ServedCall,
  req: IncomingMessage,
  res: ServerResponse,
): void {
  let last: unknown;
  let trailers: OutgoingHttpHeaders | undefined;

  function failure(): Failure | undefined {
    if (res.statusCode >= 400) return failureOfStatus(res.statusCode, bytesOf(last));
    if (trailers) return grpcFailure(trailers['grpc-status'], toText(trailers['grpc-message']));
    return isFramed(req) ? failureInStream(bytesOf(last)) : undefined;
  }

  res.write = wrapFunction(res.write, (write, [chunk]) => ((last = chunk), write()));
  res.addTrailers &&= wrapFunction(res.addTrailers, (add, [given]) => {
    trailers = given as OutgoingHttpHeaders;
    return add();
  });
  res.end = wrapFunction(res.end, (end) => {
    served.end({ error: thrownIn.get(served) ?? failure() });
    last = undefined;
    return end();
  });
  res.once('close', () => served.abandon());
}
