import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import { createInflateRaw } from 'node:zlib';
import type { Entry, Options, ZipFile } from 'yauzl';
import { checked, inflate, Input, OUTPUT_CHUNK } from '../bytes/inflate';
import { library, memberOf, type Member, type Packing } from '../bytes/member';
import { pullMembers, type Found, type PushParser } from '../bytes/pull';
import { chunksOf, fileReader, readerOf } from '../bytes/reader';

const STORED = 0;
const DEFLATED = 8;
const DAMAGED = 'the zip archive is damaged or ends early; the files that are intact were searched';

export const zip: Packing = {
  matches: (head) => head.startsWith('PK\x03\x04'),
  async *open(archive, context) {
    if (/\.[jw]ar$/.test(archive.path)) return context.note('skipped, as it is not text');
    const listed = archive.file && (await listedMembers(archive, archive.file.fd));
    if (listed?.length) {
      for (const { path } of listed) context.expect(path);
      return yield* listed.filter(({ name }) => !name.endsWith('/'));
    }
    // The directory is at the end: out of reach in a pipe or another archive, and lost if it is cut short.
    for await (const { name, read } of pullMembers(archive.read, streamParserFor)) {
      yield memberOf(archive, name, read);
    }
    if (archive.file) throw new Error(DAMAGED);
  },
};

/** Gives nothing if the directory cannot be read. */
async function listedMembers(archive: Member, fd: number): Promise<Member[] | undefined> {
  const open = promisify<number, Options, ZipFile>(library<typeof import('yauzl')>('yauzl').fromFd);
  const members: Member[] = [];
  try {
    const file = await open(fd, {
      autoClose: false,
      decodeStrings: false,
      validateEntrySizes: false,
    });
    file.on('entry', (entry: Entry) => {
      const name = nameOf(entry.fileNameRaw);
      members.push(memberOf(archive, name, readerOf(bytesOf(file, entry, fd))));
    });
    await new Promise((resolve, reject) => file.on('end', resolve).on('error', reject));
    return members;
  } catch {
    return undefined;
  }
}

/** Windows in China writes names in GBK. */
const nameOf = (raw: Buffer): string =>
  (isUtf8(raw) ? raw.toString() : new TextDecoder('gb18030').decode(raw)).replaceAll('\\', '/');

async function* bytesOf(file: ZipFile, entry: Entry, fd: number): AsyncGenerator<Buffer> {
  const { compressionMethod: method, compressedSize, crc32 } = entry;
  if (entry.isEncrypted()) throw new Error('it is encrypted; unpack it first');
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(`the zip archive packs it by method ${method}; unpack it first`);
  }
  const start = await new Promise<number>((resolve, reject) =>
    file.readLocalFileHeader(entry, { minimal: true }, (error, header) =>
      error ? reject(new Error(DAMAGED)) : resolve(header.fileDataStart),
    ),
  );
  const data = fileReader(fd, start, start + compressedSize);
  const chunks =
    method === STORED ? chunksOf(data) : inflate(new Input(data), createInflateRaw(OUTPUT_CHUNK));
  // Some writers leave the checksum out.
  yield* crc32 ? checked(chunks, () => crc32) : chunks;
}

function streamParserFor(put: (found: Found) => void): PushParser {
  const { Unzip, UnzipInflate } = library<typeof import('fflate')>('fflate');
  let unfinished = 0;
  const parser = new Unzip((file) => {
    if (!file.name.endsWith('/')) put({ name: file.name });
    unfinished++;
    file.ondata = (error, data, isLast) => {
      if (error) return;
      if (data.length) put(Buffer.from(data.buffer, data.byteOffset, data.length));
      if (isLast) unfinished--;
    };
    file.start();
  });
  parser.register(UnzipInflate);
  const push = (chunk: Buffer, isLast: boolean): void => {
    try {
      parser.push(chunk, isLast);
    } catch (cause) {
      throw new Error(DAMAGED, { cause });
    }
  };
  return {
    write: (chunk) => push(chunk, false),
    end() {
      push(Buffer.alloc(0), true);
      if (unfinished) throw new Error(DAMAGED);
    },
  };
}
