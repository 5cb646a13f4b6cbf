import { readSync } from 'node:fs';
import { createInflateRaw } from 'node:zlib';
import { fileReader, inflate, readerOf, type Reader } from './reader';

export interface ZipMember {
  readonly name: string;
  open(): Reader;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;

/** The files in a zip archive, as logback and log4j2 write one when they rotate. */
export function zipMembers(fd: number, size: number): ZipMember[] {
  const bytesAt = (position: number, length: number): Buffer => {
    const buffer = Buffer.alloc(Math.min(length, size));
    readSync(fd, buffer, 0, buffer.length, position);
    return buffer;
  };
  const unreadable = new Error('the zip archive is damaged or larger than 4 GB; unpack it first');
  const tail = bytesAt(Math.max(0, size - 66_000), 66_000);
  const end = tail.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 22 > tail.length) throw unreadable;
  const directory = bytesAt(tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12));

  const members: ZipMember[] = [];
  for (let at = 0; at < directory.length;) {
    const entry = directory.subarray(at);
    if (entry.length < 46 || entry.readUInt32LE(0) !== DIRECTORY_ENTRY) throw unreadable;
    const nameEnd = 46 + entry.readUInt16LE(28);
    at += nameEnd + entry.readUInt16LE(30) + entry.readUInt16LE(32);
    const name = entry.toString('utf8', 46, nameEnd);
    const [method, length] = [entry.readUInt16LE(10), entry.readUInt32LE(20)];
    const open = (): Reader => {
      if (entry.readUInt16LE(8) & 1) throw new Error('it is encrypted; unpack it first');
      if (length > size || (method !== STORED && method !== DEFLATED)) throw unreadable;
      const offset = entry.readUInt32LE(42);
      const local = bytesAt(offset, 30);
      const start = offset + 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
      const data = fileReader(fd, start, start + length);
      return method === STORED ? data : readerOf(inflate(data, createInflateRaw()));
    };
    if (!name.endsWith('/')) members.push({ name, open });
  }
  return members;
}
