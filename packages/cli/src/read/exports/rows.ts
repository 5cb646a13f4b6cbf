import { isAscii, isUtf8 } from 'node:buffer';
import { jsonText, type JsonObject } from '../../parse/json';
import type { Charset } from '../bytes/charset';
import { withBytes, type Member } from '../bytes/member';
import { chunksOf, readerOf, type Reader } from '../bytes/reader';

/** Finds an export's rows in its text. Either method may throw for damage. */
export interface RowParser {
  write(text: string): void | Promise<void>;
  end(): void | Promise<void>;
}

export type PutRow = (row: JsonObject) => void;

/** An export as lines of JSON, one for each row. The stages after this know no other form. */
export function asJsonLines(
  member: Member,
  texts: AsyncIterable<string>,
  start: (put: PutRow) => RowParser,
): Member {
  async function* lines(): AsyncGenerator<Buffer> {
    const rows: string[] = [];
    const parser = start((row) => rows.push(`${jsonText(row)}\n`));
    const taken = (): Buffer => Buffer.from(rows.splice(0).join(''));
    try {
      for await (const text of texts) {
        await parser.write(text);
        yield taken();
      }
      await parser.end();
    } catch (error) {
      yield taken();
      throw error;
    }
    yield taken();
  }
  return { ...withBytes(member, readerOf(lines())), isConverted: true };
}

export const withoutMark = (head: string): string => head.replace(/^\xef\xbb\xbf/, '');

/** An export may be one line, so it is cut at a space or comma too. No encoding has those inside a character. */
export async function* textsOf(read: Reader, charset: Charset): AsyncGenerator<string> {
  const rest: Buffer[] = [];
  let isFirst = true;
  const decode = (bytes: Buffer): string => {
    if (isAscii(bytes) || (isUtf8(bytes) && !charset.isChosen)) return bytes.toString();
    charset.see(bytes);
    return bytes
      .toString('latin1')
      .replace(/[^"\n]+/g, (part) => charset.decode(Buffer.from(part, 'latin1')));
  };
  for await (const chunk of chunksOf(read)) {
    const start = isFirst && chunk.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
    const end = Math.max(
      start,
      chunk.findLastIndex((byte) => byte === 10 || byte === 32 || byte === 44) + 1,
    );
    isFirst = false;
    if (end > start) yield decode(Buffer.concat([...rest.splice(0), chunk.subarray(start, end)]));
    rest.push(Buffer.from(chunk.subarray(end)));
  }
  yield decode(Buffer.concat(rest));
}
