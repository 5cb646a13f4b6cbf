import { claim } from '@dubbo-trace/core/host-tools';
import type { Config } from '@dubbo-trace/core/internal';
import { writeAttachments } from '@dubbo-trace/wire';
import { TWO_WAY } from '@dubbo-trace/wire/internal';
import { dubbo2Invocation } from '../dubbo2-invocation';
import {
  errorOf,
  SERVED,
  targetOf,
  type Connection,
  type Mode,
  type Request,
  type Result,
} from './mode';
import { abandonUnsent } from './unsent';

interface Packet {
  readonly req: Request;
  readonly res: Result;
}

interface Encoder {
  _responseEncode(packet: Packet): Uint8Array;
}

const MALFORMED = { message: 'sofa writes a malformed response for null, 0, false and ""' };

/** Java's rule. Any other caller would fail on a response flag that it does not know. */
function takesResponseAttachments(protocolVersion: unknown): boolean {
  return typeof protocolVersion === 'string' && /^2\.0\.(?:[2-9]|[1-9]\d)$/.test(protocolVersion);
}

/**
 * sofa reports a handler's error as status 80, which has no room for attachments. So, for a
 * handler that set some, it goes the way that Java sends one: as an exception under status 20.
 */
function asException({ errorMsg }: Result): Result {
  const appResponse = { $class: 'java.lang.RuntimeException', $: { detailMessage: errorMsg } };
  return { isError: false, errorMsg: null, appResponse };
}

/** dubbo-remoting writes no response attachments, so they are added to the frame that it made. */
function addResponseAttachments(encoder: Encoder, config: Config): void {
  const encode = encoder._responseEncode.bind(encoder);
  encoder._responseEncode = (packet) => {
    const { req, res } = packet;
    // First, since sofa answers again, with the error, if the result cannot be encoded.
    const frame = encode(packet);
    const reply = req[SERVED]?.end({
      error: errorOf(res) ?? (res.appResponse ? undefined : MALFORMED),
    });
    if (!reply || !takesResponseAttachments(req.data?.requestProps?.dubbo)) return frame;
    try {
      const carrier = res.isError ? encode({ ...packet, res: asException(res) }) : frame;
      return writeAttachments(carrier, reply);
    } catch (error) {
      config.warn(
        'DUBBO_TRACE_INVALID_FRAME',
        'A response went without its attachments. If the handler returned null, 0, false or "", ' +
          'for which sofa writes a malformed frame, return { $class, $ } instead.',
        error,
      );
      // The encoder has one buffer, so the first frame may be gone.
      return encode(packet);
    }
  };
}

export const dubboMode = (config: Config): Mode<Connection & { readonly _encoder: Encoder }> => ({
  invocationOf: (req, { remoteAddress }) => ({
    ...dubbo2Invocation(req.data?.requestProps ?? {}, req.data?.methodName ?? '', remoteAddress),
    // sofa routes by this, and its decoder keeps the body's version nowhere else.
    version: targetOf(req).version,
  }),
  isOneWay: (frame) => ((frame[2] as number) & TWO_WAY) === 0,
  prepareResponse(_, connection) {
    if (!claim(connection, 'sofa-connection')) return;
    addResponseAttachments(connection._encoder, config);
    abandonUnsent(connection);
  },
});
