import { dirname, resolve } from 'node:path';
import type { Packing } from '../bytes/member';
import { pullMembers, type Found, type PushParser } from '../bytes/pull';

const HEADER = /^(?:\xef\xbb\xbf)?==> (.{1,1000}) <==\r?$/gm;
const LONGEST_HEADER = 1024;
/** The command itself may have been copied too. */
const BEGINS_WITH_HEADER = /^(?:.*\r?\n){0,3}(?:\xef\xbb\xbf)?==> \S*[./].* <==\r?\n/;

/** What `tail` and `head` print of several files, each after `==> its name <==`. */
export const tail: Packing = {
  matches: (head) => BEGINS_WITH_HEADER.test(head),
  async *open(whole, context, head) {
    const pathOf = (name: string): string => resolve(dirname(whole.path), name);
    for (const [, name = ''] of head.matchAll(HEADER)) context.expect(pathOf(decoded(name)));
    for await (const { name, read } of pullMembers(whole.read, parserFor)) {
      const { modified } = whole;
      yield name
        ? { name: `${whole.name} (${name})`, path: pathOf(name), modified, read }
        : { ...whole, read };
    }
  },
};

const decoded = (name: string): string => Buffer.from(name, 'latin1').toString();

function parserFor(put: (found: Found) => void): PushParser {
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
    for (const { 0: header, 1: name = '', index } of text.matchAll(HEADER)) {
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
