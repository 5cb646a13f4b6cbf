import { createInflateRaw } from 'node:zlib';
import { checked, DAMAGED, ENDS_EARLY, inflate, Input, OUTPUT_CHUNK } from '../bytes/inflate';
import { withBytes, type Packing } from '../bytes/member';
import { readerOf } from '../bytes/reader';

const MAGIC = '\x1f\x8b';
const [HAS_CRC, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
const LONGEST_HEADER = 70_000;
const TRAILER = 8;

export const gzip: Packing = {
  matches: (head) => head.startsWith(MAGIC),
  open: (member) => [withBytes(member, readerOf(gunzip(new Input(member.read))))],
};

/** Node's gunzip loses the end of a whole member when other bytes follow it, so members are told apart here. */
async function* gunzip(input: Input): AsyncGenerator<Buffer> {
  for (let next; (next = await input.look(LONGEST_HEADER)).length;) {
    if (next[0] === 0) {
      // Padding, as on a tape.
      input.skip(next.findIndex(Boolean) >>> 0);
      continue;
    }
    if (next.toString('latin1', 0, 2) !== MAGIC) {
      throw new Error('the compressed data is followed by other bytes, which were not searched');
    }
    input.skip(headerLength(next));
    yield* checked(inflate(input, createInflateRaw(OUTPUT_CHUNK)), async () => {
      const trailer = await input.look(TRAILER);
      if (trailer.length < TRAILER) throw new Error(ENDS_EARLY);
      input.skip(TRAILER);
      return trailer.readUInt32LE(0);
    });
  }
}

function headerLength(bytes: Buffer): number {
  if (bytes.length < 12) throw new Error(ENDS_EARLY);
  const flags = bytes.readUInt8(3);
  let length = flags & HAS_EXTRA ? 12 + bytes.readUInt16LE(10) : 10;
  for (const text of [HAS_NAME, HAS_COMMENT]) {
    if (flags & text) length = bytes.indexOf(0, length) + 1;
    if (length === 0) throw new Error(DAMAGED);
  }
  return length + (flags & HAS_CRC);
}
