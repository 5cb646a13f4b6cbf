export type FrameErrorCode =
  | 'DUBBO_FRAME_MALFORMED'
  | 'DUBBO_FRAME_TOO_DEEP'
  | 'DUBBO_FRAME_TOO_LARGE'
  | 'DUBBO_FRAME_TRUNCATED';

/** A frame could not be read. The frame itself is untouched, and can be passed on as it is. */
export class FrameError extends Error {
  override readonly name: string = 'FrameError';
  readonly code: FrameErrorCode;

  constructor(code: FrameErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export const malformed = (what: string): FrameError =>
  new FrameError(
    'DUBBO_FRAME_MALFORMED',
    `Not a valid Dubbo2 frame: ${what}. Pass exactly one whole frame, header included.`,
  );

export const truncated = (): FrameError =>
  new FrameError(
    'DUBBO_FRAME_TRUNCATED',
    'The frame ends early. Pass its 16 header bytes and as many more as bytes 12 to 15 state.',
  );
