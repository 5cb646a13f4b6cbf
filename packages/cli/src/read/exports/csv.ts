import { isTextField } from '../../parse/documents';
import { Key } from '../../parse/fields/keys';
import { beginsWithHeader } from '../../parse/records/record-start';
import { library, type Packing } from '../bytes/member';
import { asJsonLines, textsOf, withoutMark, type PutRow, type RowParser } from './rows';

const DELIMITERS = [',', ';', '\t'];
const COLUMN = /^(?!\d)[\w@#.:()/ \u0080-\uffff-]{0,100}$/;
/** A title, or a spreadsheet's `sep=;`, may stand above the header. */
const MOST_LINES_ABOVE = 4;

interface Layout {
  readonly delimiter: string;
  readonly linesAbove: number;
  /** A space follows each delimiter. */
  readonly isSpaced: boolean;
}

/** Rows under a header, as Kibana, Grafana, Aliyun and CloudWatch save them. */
export const csv: Packing = {
  matches: (head, path) => layoutOf(head, path) !== undefined,
  open: (member, { charset }, head) => [
    asJsonLines(member, textsOf(member.read, charset), (put) =>
      parserFor(layoutOf(head, member.path) as Layout, put),
    ),
  ],
};

/** Kibana and OpenSearch's Dashboards add to a field's name. */
const fieldOf = (column: string): string =>
  column
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/^_source\.|\\(?=\.)|\.keyword$/g, '');

function layoutOf(head: string, path: string): Layout | undefined {
  const isNamedSo = /\.[ct]sv(?:\.\w+)?$/i.test(path);
  const lines = withoutMark(head).split(/\r\n|[\r\n]/, MOST_LINES_ABOVE + 1);
  let untold: Layout | undefined;
  for (const [linesAbove, line] of lines.entries()) {
    if (beginsWithHeader(line) || line.startsWith('{')) break;
    for (const delimiter of DELIMITERS) {
      const names = line
        .split(delimiter)
        .map((name) => fieldOf(Buffer.from(name, 'latin1').toString()));
      if (
        names.filter(Boolean).length < (isNamedSo && !linesAbove ? 1 : 2) ||
        !names.every((name) => COLUMN.test(name))
      )
        continue;
      const layout = { delimiter, linesAbove, isSpaced: line.includes(`${delimiter} `) };
      const roles = names.map((name) => (isTextField(name) ? 'text' : Key.ROOT.child(name).role));
      // A banner's `Starting, log` is no header.
      const isTable = isNamedSo || names.some((name) => /time|date|level|时间/i.test(name));
      if (isTable && (roles.includes('text') || roles.includes('id'))) return layout;
      if (isNamedSo && names.length > 1 && !/\d{3}/.test(line)) untold ??= layout;
    }
  }
  return untold;
}

function parserFor({ delimiter, linesAbove, isSpaced }: Layout, put: PutRow): RowParser {
  let names: string[] | undefined;
  let header = new Set<string>();
  let hasText = false;
  let isRowShort = false;
  let isLineOpen = false;
  const isHeader = (cells: string[]): boolean => {
    const known = cells.filter((cell) => header.has(cell) && cell).length;
    return known * 2 >= cells.length && cells.every((cell) => COLUMN.test(fieldOf(cell)));
  };
  const parser = library<typeof import('csv-parse')>('csv-parse').parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    from_line: linesAbove + 1,
    ltrim: isSpaced,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: 64 * 1024 * 1024,
    on_record(cells) {
      isRowShort = false;
      // Files that were joined repeat the header, perhaps with other columns.
      if (!names || isHeader(cells)) {
        header = new Set(cells);
        names = cells.map(fieldOf);
        hasText = names.some(isTextField);
        return null;
      }
      isRowShort = cells.length < names.length;
      // Kibana writes a dash for no value.
      const pairs = cells
        .map((cell, at) => [names?.[at] || `column${at + 1}`, cell])
        .filter(([, cell]) => cell && cell !== '-');
      const line = hasText
        ? undefined
        : pairs.find(([, cell = '']) => cell.length > 40 && beginsWithHeader(cell));
      if (line) line[0] = 'message';
      if (pairs.length) put(Object.fromEntries(pairs));
      return null;
    },
  });
  // Each write's callback hears of it.
  parser.on('error', () => undefined);
  const step = (act: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) =>
      act((error) => {
        if (!error) return resolve();
        reject(
          new Error(
            `the CSV has a quote that is not closed, by line ${parser.info.lines}; the rows before it were searched`,
          ),
        );
      }),
    );
  return {
    write(text) {
      if (text) isLineOpen = !/[\r\n]/.test(text.slice(-1));
      return step((done) => parser.write(text, done));
    },
    async end() {
      await step((done) => parser.end(done));
      // Either alone is usual in a whole file.
      if (isRowShort && isLineOpen)
        throw new Error('the CSV ends in the middle of a row; what it has was searched');
    },
  };
}
