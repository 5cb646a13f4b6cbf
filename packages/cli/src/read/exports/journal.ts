import type { Charset } from '../bytes/charset';
import type { Packing } from '../bytes/member';
import { chunksOf, type Reader } from '../bytes/reader';
import { asJsonLines, type PutRow, type RowParser } from './rows';

/** `-o verbose` begins an entry with its time and cursor, whose `t` is microseconds in hexadecimal. */
const VERBOSE_START = /^\S+ \d{4}-\d\d-\d\d [\d:.]+ \S+ \[s=\w+;.*;t=([\da-f]+);x=\w+\]$/;
const FIELD = /^(?: {4})?([A-Z_][A-Z\d_]*)=(.*)/s;
const LENGTH_BYTES = 8;

/** `journalctl -o export` and `-o verbose`, which give each field a line. */
export const journal: Packing = {
  matches: (head) =>
    head.startsWith('__CURSOR=') || head.split('\n', 3).some((line) => VERBOSE_START.test(line)),
  open: (member, { charset }) => [
    asJsonLines(member, undecoded(member.read), (put) => parserFor(put, charset)),
  ],
};

async function* undecoded(read: Reader): AsyncGenerator<string> {
  for await (const chunk of chunksOf(read)) yield chunk.toString('latin1');
}

function parserFor(put: PutRow, charset: Charset): RowParser {
  let fields: [name: string, value: string][] = [];
  let rest = '';
  const endEntry = (): void => {
    const decoded = fields.map(([name, value]) => [
      name,
      charset.decode(Buffer.from(value, 'latin1')),
    ]);
    if (fields.length) put(Object.fromEntries(decoded));
    fields = [];
  };
  const addLine = (line: string): void => {
    const [, micros] = VERBOSE_START.exec(line) ?? [];
    const [, name, value = ''] = FIELD.exec(line) ?? [];
    const last = fields.at(-1);
    if (micros || name === '__CURSOR') endEntry();
    if (micros) fields.push(['__REALTIME_TIMESTAMP', String(parseInt(micros, 16))]);
    else if (name) fields.push([name, value]);
    else if (last && line.startsWith(' ')) last[1] += `\n${line.slice(`    ${last[0]}=`.length)}`;
  };
  const write = (text: string): void => {
    rest += text;
    let at = 0;
    for (let end; (end = rest.indexOf('\n', at)) >= 0; at = end + 1) {
      const line = rest.slice(at, end);
      if (!/^[A-Z_][A-Z\d_]*$/.test(line)) {
        addLine(line);
        continue;
      }
      // A value with a line break or a control character follows its name, with its length first.
      const start = end + 1 + LENGTH_BYTES;
      if (start > rest.length) break;
      end = start + Buffer.from(rest.slice(end + 1, start), 'latin1').readUInt32LE(0);
      if (end >= rest.length) break;
      fields.push([line, rest.slice(start, end)]);
    }
    rest = rest.slice(at);
  };
  return {
    write,
    end() {
      write('\n');
      endEntry();
      if (rest) throw new Error('the journal ends early; what came before was searched');
    },
  };
}
