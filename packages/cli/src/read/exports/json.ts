import type { ParsedElementInfo } from '@streamparser/json';
import { FIELD_NAMES, isLogged, isRow } from '../../parse/documents';
import { SHIPPER_KEYS } from '../../parse/envelopes/route';
import { ENVELOPES } from '../../parse/envelopes/tools';
import { keysPattern } from '../../parse/fields/json-start';
import { isObject, parseObject, type JsonObject } from '../../parse/json';
import { beginsWithHeader } from '../../parse/records/record-start';
import { library, type Context, type Packing } from '../bytes/member';
import { asJsonLines, textsOf, withoutMark, type PutRow, type RowParser } from './rows';

const LISTINGS = ENVELOPES.flatMap(({ listing }) => listing ?? []);
const keyIn = (names: string[]): RegExp => new RegExp(`"(?:${keysPattern(names)})"\\s*:`, 'i');
const LIST = /"\s*:\s*\[\s*\{/;
const LOGGED_KEY = keyIn([...FIELD_NAMES.level, ...FIELD_NAMES.id]);
const TEXT_KEY = keyIn([...FIELD_NAMES.message, ...FIELD_NAMES.id, 'line']);
const SHIPPED_KEY = keyIn(SHIPPER_KEYS);
/** What a paste has around the JSON: a fence, a comment, a warning, the command or the headers. No line of JSON begins so. */
const PASTED = /^(?:```|\/\/ |#|\$ |(?:GET|POST) \S*_search|HTTP\/\d(?:.*\r?\n[\w-]+: )*).*/gm;
const HAS_TIME = /\d\d:\d\d:\d\d|\b1\d{9}/;
/** Lists that hold rows even inside another list's item. */
const NESTED_LIST = /^(?:logs|events|entries|records|hits)$/;

/** JSON that is not one record to a line: a list, a list inside an answer, or documents spread over lines. */
export const json: Packing = {
  matches(start) {
    const head = withoutMark(start).replace(PASTED, '').trimStart();
    if (/^\[\s*"/.test(head))
      return (
        beginsWithHeader(head.slice(head.indexOf('"') + 1)) &&
        /^\[\s*"(?:[^"\\]|\\.)*"\s*(?:,\s*"|\]\s*$)/.test(head)
      );
    if (!/^(?:\[\s*){0,2}\{\s*"/.test(head)) return false;
    const line = head.slice(0, head.indexOf('\n') >>> 0);
    const whole = parseObject(line);
    // A level may be one that is not known.
    const isLoggers = (key: string): boolean => LOGGED_KEY.test(`"${key}":`);
    if (whole && (isLogged(whole) || Object.keys(whole).some(isLoggers))) return false;
    const text = whole ? line : head;
    const listed = LISTINGS.map(({ mark }) => text.search(mark)).find((at) => at >= 0);
    // A project's own JSON files lie among its logs too.
    const hasRows = (TEXT_KEY.test(text) && HAS_TIME.test(text)) || LOGGED_KEY.test(text);
    if (listed === undefined && !hasRows) return false;
    if (head.startsWith('[')) return true;
    const list = listed ?? text.search(LIST);
    if (list >= 0 && !LOGGED_KEY.test(text.slice(0, list))) return true;
    return (
      line.trim() === '{' &&
      SHIPPED_KEY.test(text.slice(0, text.search(/^\}/m) >>> 0).replace(/^ {3,}.*/gm, ''))
    );
  },
  open: (member, context) => [
    asJsonLines(member, textsOf(member.read, context.charset), (put) => parserFor(put, context)),
  ],
};

function parserFor(put: PutRow, context: Context): RowParser {
  const { Tokenizer, TokenParser } =
    library<typeof import('@streamparser/json')>('@streamparser/json');
  const tokenizer = new (class extends Tokenizer {
    /** A double would round a time in nanoseconds, or an id of digits. */
    protected override parseNumber(digits: string): number {
      return (/^\d{16,}$/.test(digits) ? digits : Number(digits)) as number;
    }
  })();
  const parser = new TokenParser({ separator: '' });
  const finder = new RowFinder(put, context);
  tokenizer.onToken = (token) => parser.write(token);
  parser.onValue = (found) => finder.see(found);
  let isInBlock = false;
  let isAtLineStart = true;
  let last = '';
  const write = (text: string): void => {
    // Kibana's console puts a text of several lines between triple quotes, with nothing escaped.
    for (const [index, part] of text.split('"""').entries()) {
      if (index > 0) tokenizer.write('"');
      if (index > 0) isInBlock = !isInBlock;
      // A piece can begin inside a text.
      const plain = (isAtLineStart ? `\n${part}` : part).replace(/(?<=\n)[^]*/, (lines) =>
        lines.replace(PASTED, ''),
      );
      tokenizer.write(isInBlock ? JSON.stringify(part).slice(1, -1) : plain);
      isAtLineStart = part.endsWith('\n');
    }
  };
  return {
    write(text) {
      last = text.trimEnd().at(-1) ?? last;
      try {
        write(text);
      } catch (cause) {
        throw new Error(
          `the JSON is damaged after ${finder.count} rows; the rest of it was not searched`,
          { cause },
        );
      }
    },
    end() {
      try {
        tokenizer.end();
        parser.end();
      } catch (cause) {
        // A logger that writes one list closes it only when it stops.
        if (last === '}' && finder.isBetweenRows)
          return context.note('its list is not closed, so it may be cut short');
        throw new Error('the JSON ends early; what came before was searched', { cause });
      }
    },
  };
}

/** Hears of each value as it is completed, and takes the rows out of their lists. */
class RowFinder {
  count = 0;
  /** The last value was an item of the outermost list. */
  isBetweenRows = false;
  private countBefore = 0;
  /** What has given up rows, and so is none. */
  private readonly holders = new WeakSet<object>();

  constructor(
    private readonly put: PutRow,
    private readonly context: Context,
  ) {}

  see({ value, parent, stack }: ParsedElementInfo): void {
    this.isBetweenRows = stack.length === 1 && Array.isArray(parent);
    if (!stack.length) return this.endWhole(value);
    if (!Array.isArray(parent)) return;
    if (typeof value !== 'object' || !value) {
      if (stack.length === 1 && typeof parent.pop() === 'string') this.give({ message: value });
      return;
    }
    if (this.isOnlyHolder(value)) return void parent.pop();
    const outer = stack.flatMap((level): unknown[] => (level.value ? [level.value] : [])).reverse();
    const row = this.rowOf(value, String(stack.at(-1)?.key), outer);
    if (!row) return;
    parent.pop();
    for (const holder of [parent, ...outer]) this.holders.add(holder as object);
    this.give(row);
  }

  private rowOf(item: object, list: string, outer: unknown[]): JsonObject | undefined {
    const around = outer.filter(isObject);
    if (around.some(isLogged)) return undefined;
    for (const listing of LISTINGS) {
      const row = listing.rowOf(item, list, around);
      if (row) return row;
    }
    if (!isObject(item)) return undefined;
    if (!outer.length) return item;
    const isNested = around.length > 0 && outer.some(Array.isArray);
    return (!isNested || NESTED_LIST.test(list)) && isRow(item) ? item : undefined;
  }

  private endWhole(value: unknown): void {
    if (!isObject(value)) return;
    if (!this.isOnlyHolder(value)) this.give(value);
    for (const listing of LISTINGS) {
      const remark = listing.remarkOn?.(value, this.count - this.countBefore);
      if (remark) this.context.note(remark);
    }
    this.countBefore = this.count;
  }

  /** A record can have a list before the fields that show it to be one. */
  private isOnlyHolder(value: object): boolean {
    return this.holders.has(value) && !(isObject(value) && isLogged(value));
  }

  private give(row: JsonObject): void {
    this.count++;
    this.put(row);
  }
}
