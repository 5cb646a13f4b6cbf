import { closeSync, openSync, readSync } from 'node:fs';

const LF = 10;
const CHUNK = 1024 * 1024;

/** The first line that has each word, from a further read of a plain file. It is only a hint, so it never fails. */
export function linesWith(path: string, words: readonly string[]): Buffer[] {
  const lines: Buffer[] = [];
  const missing = new Set(words);
  const buffer = Buffer.allocUnsafe(CHUNK);
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    for (let at = 0, count; missing.size && (count = readSync(fd, buffer, 0, CHUNK, at));) {
      const bytes = buffer.subarray(0, buffer.lastIndexOf(LF, count - 1) + 1 || count);
      for (const word of missing) {
        const hit = bytes.indexOf(word);
        if (hit < 0) continue;
        const end = bytes.indexOf(LF, hit) + 1 || bytes.length;
        lines.push(Buffer.from(bytes.subarray(bytes.lastIndexOf(LF, hit) + 1, end)));
        missing.delete(word);
      }
      at += bytes.length;
    }
  } catch {
    // The file was rotated away since it was searched.
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
  return lines;
}
