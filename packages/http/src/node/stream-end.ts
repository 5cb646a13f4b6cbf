import type { ServerHttp2Stream } from 'node:http2';
import { CUT_OFF, type End } from '../settle';

/**
 * Calls `end` when an HTTP/2 stream closes. A client may cancel with no error code, which shows only
 * in what is left unsent: `hasUnsent` tells that, where it can be told.
 */
export function endWithStream(
  stream: ServerHttp2Stream,
  end: End,
  hasUnsent?: () => boolean,
): void {
  function closed(): void {
    const status = stream.headersSent ? Number(stream.sentHeaders[':status']) : undefined;
    const isWhole = status !== undefined && !stream.aborted && !stream.rstCode && !hasUnsent?.();
    end({ status, error: isWhole ? undefined : CUT_OFF });
  }
  if (stream.destroyed) closed();
  else stream.prependOnceListener('close', closed);
}
