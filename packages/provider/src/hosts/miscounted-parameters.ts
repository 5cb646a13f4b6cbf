import type { Config } from '@dubbo-trace/core/internal';
import { readAttachmentsWith } from '@dubbo-trace/wire/internal';

type Attachments = Record<string, unknown>;

export interface DecodedRequest {
  readonly parameterTypeDesc: string;
  readonly attachment: Attachments;
}

// apache-dubbo-service counts parameters by splitting the descriptor on ";". When a primitive is
// followed by another parameter it counts too few, and takes an argument for the attachments.
const MISCOUNTED = /(?:^|;)\[*[ZBCDFIJS]./;

/** What the host decoded, or where that is wrong, what the frame holds. */
export function attachmentsOf(
  { attachment, parameterTypeDesc }: DecodedRequest,
  frame: Buffer | undefined,
  config: Config,
): Attachments {
  if (!frame || !MISCOUNTED.test(parameterTypeDesc)) return attachment;
  return attachmentsInFrame(frame, config, attachment);
}

/** Also for a request that the host could not decode at all. */
export function attachmentsInFrame(
  frame: Buffer,
  config: Config,
  { path, version }: Attachments = {},
): Attachments {
  try {
    const lost: string[] = [];
    const texts = readAttachmentsWith(frame, (key) => lost.push(key));
    // A list of two, so that `forward` warns of it, and its first item can still be an id.
    const lists = lost.map((key) => [key, [texts?.[key], undefined]]);
    return { path, version, ...texts, ...(Object.fromEntries(lists) as Attachments) };
  } catch (error) {
    config.warn(
      'DUBBO_TRACE_INVALID_FRAME',
      'The attachments of a request could not be read, so a new trace began. See the cause.',
      error,
    );
    return { path, version };
  }
}
