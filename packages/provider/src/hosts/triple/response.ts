// The library can fail a call before and after its implementation, as when it cannot decode the
// request or encode the result. Only the response tells, and each protocol has its own place for that.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { toText, wrapFunction } from '@dubbo-trace/core/host-tools';
import type { ServedCall } from '@dubbo-trace/core/internal';

const UNKNOWN = 2;
const UNIMPLEMENTED = 12;

// A message begins with its flags and its length.
const PREFIX_LENGTH = 5;
const COMPRESSED = 0x01;
const END_OF_STREAM = 0x02;
const WEB_TRAILERS = 0x80;

interface Failure {
  readonly code: number;
  readonly message: string;
}

/** What an implementation threw says more than the "internal error" that its caller may get. */
export const thrownIn: WeakMap<ServedCall, unknown> = new WeakMap();

/** gRPC, gRPC-Web and the library's own streams. Its unary calls are plain HTTP. */
export const isFramed = ({ headers }: IncomingMessage): boolean =>
  /^application\/(?:grpc|connect)/i.test(headers['content-type'] ?? '');

/** After its first words, the library's message may quote the request that it could not decode. */
const failureOf = (code: number, message: unknown): Failure => ({
  code,
  message: (toText(message) ?? '').replace(/\s*[:"'].*/s, ''),
});

function orElse<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

function grpcFailure(status: unknown, escaped = ''): Failure | undefined {
  const code = Number(toText(status) ?? 0);
  return code === 0
    ? undefined
    : failureOf(
        code,
        orElse(() => decodeURIComponent(escaped), escaped),
      );
}

/** The library's own protocol sends an error as JSON. */
function jsonFailure(error: unknown): Failure | undefined {
  const { status, message } = Object(error) as Record<string, unknown>;
  return typeof status === 'number' && status > 0 && status < 100
    ? failureOf(status, message)
    : undefined;
}

const parse = (body: Buffer): { error?: unknown } =>
  orElse(() => Object(JSON.parse(body.toString())), {});

/** The two kinds that the library comes with. */
const decompress = (body: Buffer): Buffer =>
  orElse(
    () => (body[0] === 0x1f && body[1] === 0x8b ? gunzipSync : brotliDecompressSync)(body),
    body,
  );

/** The library writes each message by itself, so `last` is a whole one. */
function failureInStream(last: Buffer): Failure | undefined {
  const [flags = 0] = last;
  if (!(flags & (END_OF_STREAM | WEB_TRAILERS))) return undefined;
  const sent = last.subarray(PREFIX_LENGTH);
  const body = flags & COMPRESSED ? decompress(sent) : sent;
  if (flags & END_OF_STREAM) return jsonFailure(parse(body).error);
  const trailer = (name: string): string | undefined =>
    new RegExp(`^${name}: *(.*)`, 'm').exec(body.toString())?.[1];
  return grpcFailure(trailer('grpc-status'), trailer('grpc-message'));
}

function failureOfStatus(status: number, body: Buffer, isPage: boolean): Failure | undefined {
  // What was taken for a page may have met a second adapter.
  const own = jsonFailure(parse(body));
  if (own || (isPage && status < 500)) return own;
  return { code: status === 404 ? UNIMPLEMENTED : UNKNOWN, message: `HTTP ${status}` };
}

const bytesOf = (chunk: unknown): Buffer =>
  ArrayBuffer.isView(chunk)
    ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : Buffer.alloc(0);

/** Ends `served` when its response has been written, or cut off. A page's 4xx is no failure. */
export function endWithResponse(
  served: ServedCall,
  req: IncomingMessage,
  res: ServerResponse,
  isPage: boolean,
): void {
  let last: unknown;
  let trailers: OutgoingHttpHeaders | undefined;

  function failure(): Failure | undefined {
    if (res.statusCode >= 400) return failureOfStatus(res.statusCode, bytesOf(last), isPage);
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
