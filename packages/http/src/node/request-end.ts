import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import type { Socket } from 'node:net';
import { wrapFunction } from '@dubbo-trace/core/host-tools';
import { CUT_OFF, type End } from '../settle';
import { errorOn, whenClosed } from './connection';
import { endWithStream } from './stream-end';

const TOO_SHORT = 'The response ended before its Content-Length';
const CONTENT_LENGTH = /\r\ncontent-length: *(\d+)/i;
const STATUS_LINE = /^HTTP\/1\.1 (\d{3})/;

type Written = { readonly _header?: string | null; readonly _hasBody?: boolean };

/**
 * Gives how many bytes of an HTTP/1 response its client still waits for, by the Content-Length.
 * They are counted at the socket, below whatever rewrites a body. `NaN` where that cannot be told.
 */
function countMissingBytes(res: ServerResponse, before: number): () => number {
  const { socket } = res;
  if (!socket || res.headersSent) return () => NaN;
  return () => {
    const { _header: head, _hasBody } = res as Written;
    if (!head) return NaN;
    const length = _hasBody ? Number(CONTENT_LENGTH.exec(head)?.[1]) : 0;
    return before + head.length + length - socket.bytesWritten;
  };
}

/** `statusCode` can still be set once the head has gone, as by an error handler that comes late. */
const statusOf = (res: ServerResponse): number =>
  Number(STATUS_LINE.exec(String((res as Written)._header))?.[1] ?? res.statusCode);

/** The server answers by itself, on the socket, a request whose body is malformed or too slow. */
function refusalOn(socket: Socket | undefined): number | undefined {
  const code = String(Object(errorOn(socket)).code);
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return 408;
  // The latter is a client that left.
  return code.startsWith('HPE_') && code !== 'HPE_INVALID_EOF_STATE' ? 400 : undefined;
}

function endWithMessage(req: IncomingMessage, res: ServerResponse, end: End): void {
  if (res.writableFinished) return end({ status: statusOf(res) });
  const { socket } = req;
  const before = res.socket?.bytesWritten ?? NaN;
  const missingBytes = countMissingBytes(res, before);
  let isFlushed = false;

  function sent(): void {
    end({ status: statusOf(res), error: missingBytes() > 0 ? TOO_SHORT : undefined });
  }
  function closed(): void {
    // A client that has all the bytes need not wait for the handler's end().
    if (isFlushed || (socket?.readableEnded && !errorOn(socket) && missingBytes() <= 0))
      return sent();
    if (res.headersSent) return end({ status: statusOf(res), error: CUT_OFF });
    const status = socket?.bytesWritten > before ? refusalOn(socket) : undefined;
    end(status ? { status } : { error: CUT_OFF });
  }

  // An app may close the connection right after end(), as when it refuses an upload.
  res.on('prefinish', () => (isFlushed = socket?.writableLength === 0 && !socket.destroyed));
  // A response that is cut off after end() still "finishes".
  res.prependListener('finish', () => (socket?.destroyed ? closed() : sent()));
  res.on('close', closed);
  // A pipelined response hears nothing of its connection until its turn comes.
  if (res.socket === null || socket?.destroyed) res.once('socket', whenClosed(req, closed));
}

/** Calls `end` once the response has been sent, or never can be. */
export function endWithResponse(req: IncomingMessage, res: ServerResponse, end: End): void {
  const { stream } = Object(res) as Partial<Http2ServerResponse>;
  if (typeof stream?.respond === 'function') {
    endWithStream(stream, end, () => res.writableEnded && !stream.writableFinished);
  } else if (typeof res?.prependListener === 'function') endWithMessage(req, res, end);
  else endWithStandIn(res, end);
}

/** For a response that has no events. */
function endWithStandIn(res: ServerResponse | undefined, end: End): void {
  if (typeof res?.end !== 'function') return;
  res.end = wrapFunction(res.end, (call) => {
    const result = call();
    end({ status: res.statusCode });
    return result;
  });
}
