import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import { wrapFunction } from '@dubbo-trace/core/host-tools';
import { CUT_OFF, type End } from '../settle';
import { whenClosed } from './connection';

const TOO_SHORT = 'The response ended before its Content-Length';
const CONTENT_LENGTH = /\r\ncontent-length: *(\d+)/i;

/**
 * Gives how many bytes of an HTTP/1 response its client still waits for, by the Content-Length.
 * They are counted at the socket, below whatever rewrites a body. `NaN` where that cannot be told.
 */
function countMissingBytes(req: IncomingMessage, res: ServerResponse): () => number {
  const { socket } = res;
  if (!socket || res.headersSent || req.httpVersionMajor !== 1) return () => NaN;
  const before = socket.bytesWritten;
  return () => {
    const { _header: head, _hasBody } = res as { _header?: string | null; _hasBody?: boolean };
    if (!head) return NaN;
    const length = _hasBody ? Number(CONTENT_LENGTH.exec(head)?.[1]) : 0;
    return before + head.length + length - socket.bytesWritten;
  };
}

/** A handler may answer on the HTTP/2 stream itself, which its response does not notice. */
const statusOf = (res: ServerResponse): number =>
  Number(
    (res as unknown as Http2ServerResponse).stream?.sentHeaders?.[':status'] ?? res.statusCode,
  );

/** Calls `end` once the response has been sent, or never can be. */
export function endWithResponse(req: IncomingMessage, res: ServerResponse, end: End): void {
  if (typeof res?.prependListener !== 'function') return endWithStandIn(res, end);
  if (res.writableFinished) return end({ status: statusOf(res) });
  const { socket } = req;
  const missingBytes = countMissingBytes(req, res);

  function closed(): void {
    // A client that has all the bytes need not wait for the handler's end().
    const hasAll = socket?.readableEnded && !socket.errored && missingBytes() <= 0;
    end({
      status: res.headersSent ? statusOf(res) : undefined,
      error: hasAll ? undefined : CUT_OFF,
    });
  }
  function finished(): void {
    // A response that is cut off may still "finish": on HTTP/2 always, on HTTP/1 after end().
    const wasCut =
      req.httpVersionMajor === 2 ? req.aborted || !res.writableEnded : socket?.destroyed;
    if (wasCut) closed();
    else end({ status: statusOf(res), error: missingBytes() > 0 ? TOO_SHORT : undefined });
  }

  res.prependListener('finish', finished);
  res.on('close', closed);
  // A pipelined response hears nothing of its connection until its turn comes.
  if (res.socket === null || socket?.destroyed) res.once('socket', whenClosed(req, closed));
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
