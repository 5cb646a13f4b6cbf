import { withBytes, type Packing } from './member';
import { chunksOf, readerOf, type Reader } from './reader';

// After these, ASCII is ASCII and a line ends in LF, so an id can be searched for without decoding.

const SAMPLE = 4096;
const startOf = (head: string): Buffer => Buffer.from(head.slice(0, SAMPLE), 'latin1');

export const utf16: Packing = {
  matches: (head) => utf16Of(head) !== undefined,
  open: (member, _, head) => [withBytes(member, readerOf(transcode(member.read, utf16Of(head))))],
};

export const notText: Packing = {
  matches: (head) => isBinary(startOf(head)),
  open(_, context) {
    context.note('skipped, as it is not text');
    return [];
  },
};

export const carriageReturns: Packing = {
  matches: (head) => head.includes('\r') && !head.includes('\n'),
  open: (member) => [withBytes(member, readerOf(crToLf(member.read)))],
};

function utf16Of(head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  return head.startsWith('\xfe\xff') ? 'utf-16be' : unmarkedUtf16(startOf(head));
}

/** Logs are mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length / (head.length / 2);
  if (!head.includes(0)) return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > 0.5 && even < 0.05) return 'utf-16le';
  return even > 0.5 && odd < 0.05 ? 'utf-16be' : undefined;
}

function isBinary(head: Buffer): boolean {
  // logrotate's copytruncate leaves a run of zeros before the text.
  const start = head.findIndex((byte) => byte !== 0);
  const body = head.subarray(start < 0 ? head.length : start);
  if (!body.includes(0) || /\d\d:\d\d:\d\d.*\n|^\{".*\n/.test(body.toString('latin1', 0, 1024))) {
    return false;
  }
  return body.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length > body.length / 25;
}

async function* transcode(reader: Reader, encoding?: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunksOf(reader)) {
    yield Buffer.from(decoder.decode(chunk, { stream: true }));
  }
}

async function* crToLf(reader: Reader): AsyncGenerator<Buffer> {
  for await (const chunk of chunksOf(reader)) {
    yield Buffer.from(chunk.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1');
  }
}
