import { chunksOf, readerOf, type Reader } from './reader';

/** Where a parser puts what it finds: a member's name, then its bytes. */
export type Found = { readonly name: string; readonly modified?: number } | Buffer;

export interface PushParser {
  write(chunk: Buffer): void;
  /** Throws if the input was damaged. */
  end(): void;
}

/** Lets the members be read one after another that a parser finds in what is pushed into it. */
export async function* pullMembers(
  input: Reader,
  start: (put: (found: Found) => void) => PushParser,
): AsyncGenerator<{ name: string; modified?: number; read: Reader }> {
  const queue: Found[] = [];
  const parser = start((found) => queue.push(found));
  const chunks = chunksOf(input);
  let failure: unknown;
  let isEnded = false;
  const attempt = async (act: () => unknown): Promise<void> => {
    try {
      await act();
    } catch (error) {
      failure ??= error;
    }
  };
  const first = async (): Promise<Found | undefined> => {
    while (!queue.length && !isEnded) {
      await attempt(async () => {
        const { done, value } = await chunks.next();
        if (done) isEnded = true;
        // The parser may keep it.
        else parser.write(Buffer.from(value));
      });
      isEnded ||= failure !== undefined;
      if (isEnded) await attempt(() => parser.end());
    }
    return queue[0];
  };
  async function* bytes(): AsyncGenerator<Buffer> {
    while (Buffer.isBuffer(await first())) yield queue.shift() as Buffer;
  }

  for (let found; (found = await first());) {
    queue.shift();
    if (!Buffer.isBuffer(found)) yield { ...found, read: readerOf(bytes()) };
  }
  if (failure) throw failure;
}
