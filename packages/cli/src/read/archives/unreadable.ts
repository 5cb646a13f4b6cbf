import type { Packing } from '../bytes/member';

const refuse = (magics: string[], at: number, message: string): Packing => ({
  matches: (head) => magics.some((magic) => head.startsWith(magic, at)),
  open() {
    throw new Error(message);
  },
});

/** What is known to be text in a form that Node cannot read. */
export const UNREADABLE = [
  refuse(['\xfd7zXZ'], 0, 'it is packed with xz; pipe it in with xzcat'),
  refuse(['1AY&SY'], 4, 'it is packed with bzip2; pipe it in with bzcat'),
  refuse(['\x04\x22\x4d\x18'], 0, 'it is packed with lz4; pipe it in with lz4cat'),
  refuse(['7z\xbc\xaf\x27\x1c', 'Rar!\x1a\x07'], 0, 'it is a 7z or RAR archive; unpack it first'),
  refuse(
    ['\xff\xfe\0\0', '\0\0\xfe\xff'],
    0,
    'it is UTF-32; pipe it in with iconv -f UTF-32 -t UTF-8',
  ),
];
