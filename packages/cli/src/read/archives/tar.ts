import { library, memberOf, type Packing } from '../bytes/member';
import { pullMembers, type Found, type PushParser } from '../bytes/pull';

const FILES = ['File', 'OldFile', 'ContiguousFile'];

export const tar: Packing = {
  matches: (head) => head.startsWith('ustar', 257),
  async *open(archive) {
    for await (const { name, modified, read } of pullMembers(archive.read, parserFor)) {
      yield memberOf(archive, name, read, modified);
    }
  },
};

function parserFor(put: (found: Found) => void): PushParser {
  let [isDamaged, isWhole] = [false, false];
  const parser = new (library<typeof import('tar')>('tar').Parser)({
    onwarn: (code) => (isDamaged ||= code === 'TAR_ENTRY_INVALID'),
    onReadEntry(entry) {
      if (!FILES.includes(entry.type)) return void entry.resume();
      put({ name: entry.path, modified: entry.mtime?.getTime() });
      entry.on('data', put);
    },
  });
  parser.on('eof', () => (isWhole = true));
  return {
    write: (chunk) => void parser.write(chunk),
    end() {
      parser.end();
      if (isDamaged)
        throw new Error('the tar archive is damaged; the files that are intact were searched');
      if (!isWhole) throw new Error('the tar archive ends early; what came before was searched');
    },
  };
}
