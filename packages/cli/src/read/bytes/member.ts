import { createRequire } from 'node:module';
import type { Charset } from './charset';
import type { Reader } from './reader';

/** A file, or something that was packed in one. */
export interface Member {
  /** What to call it in messages. */
  readonly name: string;
  /** What its service and its day are read from. */
  readonly path: string;
  readonly modified: number;
  readonly read: Reader;
  /** Where it can be read in any order. */
  readonly file?: { readonly fd: number; readonly size: number };
  /** It is lines of UTF-8 that were made from an export. */
  readonly isConverted?: boolean;
}

export interface Context {
  readonly charset: Charset;
  note(remark: string): void;
  /** Tells of members before they come, so that their services can be told apart from the start. */
  expect(path: string): void;
}

/** One way in which logs are packed: an archive, a compression, an encoding or an export. */
export interface Packing {
  /** @param head The first bytes, one to a character. */
  matches(head: string, path: string): boolean;
  /** Each member is valid until the next is asked for. Damage is thrown after all that is intact. */
  open(member: Member, context: Context, head: string): AsyncIterable<Member> | Iterable<Member>;
}

export const memberOf = (
  archive: Member,
  name: string,
  read: Reader,
  modified = archive.modified,
): Member => {
  const inner = name.replace(/^\.?\//, '');
  return { name: `${archive.name}/${inner}`, path: `${archive.path}/${inner}`, modified, read };
};

/** The same member with other bytes. */
export const withBytes = (member: Member, read: Reader): Member => ({
  ...member,
  read,
  file: undefined,
});

/** Loads a library when a file first needs it, so that plain logs pay nothing for it. */
export function library<Exports>(name: string): Exports {
  try {
    return createRequire(__filename)(name) as Exports;
  } catch (cause) {
    throw new Error(`reading it needs the package ${name}; install that, or unpack the file`, {
      cause,
    });
  }
}
