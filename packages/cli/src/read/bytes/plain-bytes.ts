import { createGunzip } from 'node:zlib';
import { chunksOf, inflate, peek, readerOf, type Reader } from './reader';

const SAMPLE = 4096;
const PACKED: [magic: string, at: number, name: string, tool: string][] = [
  ['\x28\xb5\x2f\xfd', 0, 'zstd', 'zstdcat'],
  ['\xfd7zXZ', 0, 'xz', 'xzcat'],
  ['1AY&SY', 4, 'bzip2', 'bzcat'],
  ['PK\x03\x04', 0, 'zip', 'unzip -p'],
  ['ustar', 257, 'tar', 'tar -xOf'],
];

/**
 * Gives bytes in which ASCII is ASCII and a line ends in LF, so that an id can be searched for
 * without decoding. Gives nothing for a file that is not text.
 */
export async function plainBytes(input: Reader, depth = 0): Promise<Reader | undefined> {
  const [head, reader] = await peek(input, SAMPLE);
  const has = (magic: string, at = 0): boolean =>
    head.toString('latin1', at, at + magic.length) === magic;
  const again = (chunks: AsyncIterator<Buffer>): Promise<Reader | undefined> | undefined =>
    depth < 4 ? plainBytes(readerOf(chunks), depth + 1) : undefined;

  if (has('\x1f\x8b')) return again(inflate(reader, createGunzip({ chunkSize: 256 * 1024 })));
  const packed = PACKED.find(([magic, at]) => has(magic, at));
  if (packed) throw new Error(`it is packed with ${packed[2]}; pipe it in with ${packed[3]}`);
  if (has('\xff\xfe\0\0') || has('\0\0\xfe\xff')) {
    throw new Error('it is UTF-32; pipe it in with iconv -f UTF-32 -t UTF-8');
  }
  const utf16 = has('\xff\xfe') ? 'utf-16le' : has('\xfe\xff') ? 'utf-16be' : unmarkedUtf16(head);
  if (utf16) return again(transcode(reader, utf16));
  if (isBinary(head)) return undefined;
  return head.includes('\r') && !head.includes('\n') ? readerOf(crToLf(reader)) : reader;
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

async function* transcode(reader: Reader, encoding: string): AsyncGenerator<Buffer> {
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
