import { FrameError, malformed, truncated } from './frame-error';
import { END, HessianScanner, isInt, NULL } from './hessian-scanner';
import { decodeText } from './hessian-text';

export const HEADER_LENGTH = 16;
export const LENGTH_OFFSET = 12;

export const MAGIC = 0xdabb;
export const REQUEST = 0x80;
export const TWO_WAY = 0x40;
export const EVENT = 0x20;
const SERIALIZATION = 0x1f;
const HESSIAN2 = 2;
const STATUS_OK = 20;

const NULL_RESULT = 2;
/** Added to a response's flag (exception 0, value 1, null 2) when attachments follow. */
export const WITH_ATTACHMENTS = 3;

const MAX_BODY_LENGTH = 8 * 1024 * 1024;
const MAX_ENTRIES = 4096;
const MAX_PARAMETERS = 255;

export interface Entry {
  readonly start: number;
  readonly valueStart: number;
  readonly end: number;
}

export interface Layout {
  /** The bytes of the attachments map. Equal where a response has none. */
  readonly start: number;
  readonly end: number;
  /** Where the first key is, if there is a map at all. */
  readonly entriesStart: number | undefined;
  readonly entries: readonly Entry[];
  /** For a response without attachments: its flag, and where that ends. */
  readonly bareFlag?: { readonly value: number; readonly end: number };
}

export function checkBodyLength(length: number): void {
  if (length <= MAX_BODY_LENGTH) return;
  throw new FrameError(
    'DUBBO_FRAME_TOO_LARGE',
    `A frame body of ${length} bytes is over Dubbo's limit of 8 MiB. Send less in one call.`,
  );
}

function checkHeader(frame: Buffer): void {
  if (frame.length >= 2 && frame.readUInt16BE(0) !== MAGIC) throw malformed('no magic number');
  if (frame.length < HEADER_LENGTH) throw truncated();
  const length = frame.readUInt32BE(LENGTH_OFFSET);
  checkBodyLength(length);
  if (frame.length < HEADER_LENGTH + length) throw truncated();
  if (frame.length > HEADER_LENGTH + length) throw malformed('more bytes than its header states');
}

/** `I[JLjava/lang/String;` has three. */
function countParameters(descriptor: string): number {
  const parameter = /\[{0,255}(?:[ZBCDFIJSV]|L[^;]{1,65535};)/y;
  let count = 0;
  while (parameter.lastIndex < descriptor.length) {
    if (!parameter.test(descriptor) || ++count > MAX_PARAMETERS) {
      throw malformed('its parameter descriptor is not a JVM one');
    }
  }
  return count;
}

function skipToRequestAttachments(frame: Buffer, scanner: HessianScanner): void {
  // Protocol version, service, service version and method.
  for (let i = 0; i < 4; i++) scanner.skipValue();
  // Dubbox 2.8 puts -1 here.
  if (isInt(scanner.peek())) scanner.readInt();
  const start = scanner.position;
  scanner.skipValue();
  const descriptor = decodeText(frame, start, scanner.position);
  if (descriptor === undefined) throw malformed('it has no parameter descriptor');
  for (let left = countParameters(descriptor); left > 0; left--) scanner.skipValue();
}

function scanMap(scanner: HessianScanner): Layout {
  const start = scanner.position;
  const entries: Entry[] = [];
  if (scanner.peek() === NULL) return { start, end: start + 1, entriesStart: undefined, entries };
  scanner.enterMap();
  const entriesStart = scanner.position;
  while (scanner.peek() !== END) {
    if (entries.length === MAX_ENTRIES) {
      throw new FrameError(
        'DUBBO_FRAME_TOO_LARGE',
        `The frame has more than ${MAX_ENTRIES} attachments. Pass bulk data as arguments.`,
      );
    }
    const keyStart = scanner.position;
    scanner.skipValue();
    const valueStart = scanner.position;
    scanner.skipValue();
    entries.push({ start: keyStart, valueStart, end: scanner.position });
  }
  return { start, end: scanner.position + 1, entriesStart, entries };
}

/** Finds the attachments, or gives `undefined` for a frame that cannot have any we could read. */
export function scanFrame(frame: Buffer): Layout | undefined {
  checkHeader(frame);
  const flags = frame[2] as number;
  if (flags & EVENT || (flags & SERIALIZATION) !== HESSIAN2) return undefined;

  const scanner = new HessianScanner(frame, HEADER_LENGTH);
  if (flags & REQUEST) {
    skipToRequestAttachments(frame, scanner);
    return scanMap(scanner);
  }

  if (frame[3] !== STATUS_OK) return undefined;
  const flag = { value: scanner.readInt(), end: scanner.position };
  if (flag.value < 0 || flag.value > NULL_RESULT + WITH_ATTACHMENTS) {
    throw malformed(`unknown response flag ${flag.value}`);
  }
  if (flag.value % WITH_ATTACHMENTS !== NULL_RESULT) scanner.skipValue();
  if (flag.value >= WITH_ATTACHMENTS) return scanMap(scanner);
  const { position } = scanner;
  return { start: position, end: position, entriesStart: undefined, entries: [], bareFlag: flag };
}
