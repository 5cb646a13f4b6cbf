import { FrameError, malformed, truncated } from './frame-error';

const MAX_DEPTH = 512;
const MAX_CLASSES = 65_536;
const PAGE = 256;

export const NULL = 0x4e;
export const UNTYPED_MAP = 0x48;
export const END = 0x5a;
const TYPED_MAP = 0x4d;
const CLASS_DEFINITION = 0x43;

const within = (tag: number, low: number, high: number): boolean => tag >= low && tag <= high;

export const isString = (tag: number): boolean =>
  tag <= 0x1f || within(tag, 0x30, 0x33) || tag === 0x52 || tag === 0x53;

export const isInt = (tag: number): boolean => within(tag, 0x80, 0xd7) || tag === 0x49;

export const isList = (tag: number): boolean => within(tag, 0x55, 0x58) || within(tag, 0x70, 0x7f);

const isBinary = (tag: number): boolean =>
  within(tag, 0x20, 0x2f) || within(tag, 0x34, 0x37) || tag === 0x41 || tag === 0x42;

/** How many bytes follow the tag of a null, boolean, number or date; -1 for any other tag. */
export function fixedSize(tag: number): number {
  if (within(tag, 0x80, 0xbf) || within(tag, 0xd8, 0xef)) return 0;
  if (within(tag, 0xc0, 0xcf) || tag >= 0xf0) return 1;
  if (within(tag, 0xd0, 0xd7) || within(tag, 0x38, 0x3f)) return 2;
  // prettier-ignore
  switch (tag) {
    case NULL: case 0x46: case 0x54: case 0x5b: case 0x5c: return 0;
    case 0x5d: return 1;
    case 0x5e: return 2;
    case 0x49: case 0x4b: case 0x59: case 0x5f: return 4;
    case 0x44: case 0x4a: case 0x4c: return 8;
    default: return -1;
  }
}

const FIXED_SIZES = Int8Array.from({ length: 256 }, (_, tag) => fixedSize(tag));

/**
 * Steps over Hessian 2 values without building them. hessian.js cannot skip: it needs 137 MB to
 * decode 1 MB of empty maps, reads past the end of a truncated number, and rejects the
 * variable-length lists that Java writes for iterators.
 */
export class HessianScanner {
  position: number;
  private readonly bytes: Buffer;
  /** The number of fields of each class defined so far, in pages that need no copying to grow. */
  private readonly classPages: number[][] = [];
  private classCount = 0;

  constructor(bytes: Buffer, position: number) {
    this.bytes = bytes;
    this.position = position;
  }

  peek(): number {
    const byte = this.bytes[this.position];
    if (byte === undefined) throw truncated();
    return byte;
  }

  readInt(): number {
    const tag = this.next();
    if (within(tag, 0x80, 0xbf)) return tag - 0x90;
    if (within(tag, 0xc0, 0xcf)) return ((tag - 0xc8) << 8) + this.next();
    if (within(tag, 0xd0, 0xd7)) return ((tag - 0xd4) << 16) + this.nextShort();
    if (tag === 0x49) return (this.nextShort() << 16) | this.nextShort();
    throw this.unexpected('an integer');
  }

  /** Steps to a map's first key. */
  enterMap(): void {
    const tag = this.next();
    if (tag === TYPED_MAP) this.skipType();
    else if (tag !== UNTYPED_MAP) throw this.unexpected('a map');
  }

  /** Steps to a list's first item, and gives its length: `undefined` if it runs to an END tag. */
  enterList(): number | undefined {
    const tag = this.next();
    if (tag === 0x55 || tag === 0x56 || within(tag, 0x70, 0x77)) this.skipType();
    if (tag >= 0x70) return tag & 7;
    return tag === 0x55 || tag === 0x57 ? undefined : this.readCount();
  }

  skipValue(depth = 0): void {
    while (this.peek() === CLASS_DEFINITION) this.skipClassDefinition();
    const tag = this.peek();
    const size = FIXED_SIZES[tag] as number;
    if (size >= 0) this.advance(1 + size);
    else if (isString(tag)) this.skipString();
    else if (isBinary(tag)) this.skipBinary();
    else this.skipCompound(tag, depth + 1);
  }

  private skipCompound(tag: number, depth: number): void {
    if (depth > MAX_DEPTH) {
      throw new FrameError(
        'DUBBO_FRAME_TOO_DEEP',
        `The frame nests values more than ${MAX_DEPTH} deep. Send flatter data.`,
      );
    }
    let count: number | undefined;
    if (isList(tag)) {
      count = this.enterList();
    } else if (tag === UNTYPED_MAP || tag === TYPED_MAP) {
      this.enterMap();
    } else if (tag === 0x4f || within(tag, 0x60, 0x6f)) {
      count = this.enterObject();
    } else {
      this.advance(1);
      // Only a back reference is left.
      if (tag !== 0x51) throw this.unexpected('a value');
      this.readInt();
      return;
    }
    if (count === undefined) {
      while (this.peek() !== END) this.skipValue(depth);
      this.advance(1);
    } else {
      for (let i = 0; i < count; i++) this.skipValue(depth);
    }
  }

  /** Steps to an object's first field, and gives the number of them. */
  private enterObject(): number {
    const tag = this.next();
    const index = tag === 0x4f ? this.readInt() : tag - 0x60;
    const count = this.classPages[Math.floor(index / PAGE)]?.[index % PAGE];
    if (count === undefined) throw this.unexpected('an object of a class defined earlier');
    return count;
  }

  private skipClassDefinition(): void {
    if (this.classCount === MAX_CLASSES) {
      throw new FrameError(
        'DUBBO_FRAME_TOO_LARGE',
        `The frame defines more than ${MAX_CLASSES} classes. Define each class once.`,
      );
    }
    this.advance(1);
    this.skipString();
    const fields = this.readCount();
    for (let i = 0; i < fields; i++) this.skipString();
    (this.classPages[Math.floor(this.classCount++ / PAGE)] ??= []).push(fields);
  }

  private skipType(): void {
    if (isString(this.peek())) this.skipString();
    else this.readInt();
  }

  private skipString(): void {
    let tag: number;
    do {
      tag = this.next();
      if (!isString(tag)) throw this.unexpected('a string');
      const characters =
        tag <= 0x1f ? tag : tag <= 0x33 ? ((tag - 0x30) << 8) + this.next() : this.nextShort();
      for (let i = 0; i < characters; i++) {
        const lead = this.peek();
        this.position += lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      }
      this.advance(0);
    } while (tag === 0x52);
  }

  private skipBinary(): void {
    let tag: number;
    do {
      tag = this.next();
      if (!isBinary(tag)) throw this.unexpected('binary data');
      this.advance(
        tag <= 0x2f
          ? tag - 0x20
          : tag <= 0x37
            ? ((tag - 0x34) << 8) + this.next()
            : this.nextShort(),
      );
    } while (tag === 0x41);
  }

  private readCount(): number {
    const count = this.readInt();
    if (count < 0) throw this.unexpected('a length');
    return count;
  }

  private next(): number {
    const byte = this.peek();
    this.position++;
    return byte;
  }

  private nextShort(): number {
    return (this.next() << 8) + this.next();
  }

  private advance(count: number): void {
    this.position += count;
    if (this.position > this.bytes.length) throw truncated();
  }

  private unexpected(expected: string): FrameError {
    return malformed(`expected ${expected} before byte ${this.position}`);
  }
}
