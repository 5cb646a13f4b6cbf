import { dirname, resolve } from 'node:path';
import type { Packing } from '../bytes/member';
import { pullMembers, type Found, type PushParser } from '../bytes/pull';

const LONGEST_HEADER = 1024;
const LOG_FILE = String.raw`(?:[A-Z]:)?[\w./\\-]{1,500}\.(?:log|out|txt|jsonl?)(?:[._-][\w.-]*)?`;

/**
 * Files that were printed one after the other.
 * @param heading A line with a file's name, as its first group.
 * @param first The first heading. The command itself may have been copied above it.
 */
function underHeadings(heading: string, first: string): Packing {
  const mark = String.raw`(?:\xef\xbb\xbf)?`;
  const begins = new RegExp(String.raw`^(?:.*\r?\n){0,3}${mark}${first}`);
  const headings = new RegExp(String.raw`^${mark}${heading}\r?$`, 'gm');
  return {
    matches: (head) => begins.test(head),
    async *open(whole, context, head) {
      const pathOf = (name: string): string => resolve(dirname(whole.path), name);
      for (const [, name = ''] of head.matchAll(headings)) context.expect(pathOf(decoded(name)));
      for await (const { name, read } of pullMembers(whole.read, (put) =>
        parserFor(headings, put),
      )) {
        const { modified } = whole;
        yield name
          ? { name: `${whole.name} (${name})`, path: pathOf(name), modified, read }
          : { ...whole, read };
      }
    },
  };
}

/** `tail` and `head` of several files. */
export const tail = underHeadings('==> (.{1,1000}) <==', String.raw`==> \S*[./].* <==\r?\n`);
/** ripgrep on a terminal, where it numbers the lines too. */
export const ripgrep = underHeadings(`(${LOG_FILE})`, String.raw`${LOG_FILE}\r?\n\d+[:-]`);

const decoded = (name: string): string => Buffer.from(name, 'latin1').toString();

function parserFor(headings: RegExp, put: (found: Found) => void): PushParser {
  let rest = '';
  let isFirst = true;
  const putText = (text: string): void => {
    if (!text) return;
    if (isFirst) put({ name: '' });
    isFirst = false;
    put(Buffer.from(text, 'latin1'));
  };
  const split = (text: string): void => {
    let from = 0;
    for (const { 0: header, 1: name = '', index } of text.matchAll(headings)) {
      putText(text.slice(from, index));
      put({ name: decoded(name) });
      [from, isFirst] = [index + header.length + 1, false];
    }
    putText(text.slice(from));
  };
  return {
    write(chunk) {
      const text = rest + chunk.toString('latin1');
      const lastLine = text.lastIndexOf('\n') + 1;
      const end = text.length - lastLine > LONGEST_HEADER ? text.length : lastLine;
      rest = text.slice(end);
      split(text.slice(0, end));
    },
    end: () => split(rest),
  };
}
