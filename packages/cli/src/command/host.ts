import { coloured, plain, type Screen } from '../render/paint';

export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string, done?: (error?: Error | null) => void): unknown;
}

/** What the command takes from its process. */
export interface Host {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Record<string, string | undefined>;
  /** Something is piped or redirected in. */
  hasInput(): boolean;
}

/** grep's. */
export const EXIT = { found: 0, nothing: 1, error: 2 };

export const screenOf = ({ stdout, env }: Host): Screen => ({
  paint: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? coloured : plain,
  columns: stdout.isTTY ? Math.max(60, stdout.columns || 100) : undefined,
});

export const filtered = (output: Output, filter: (text: string) => string): Output => ({
  isTTY: output.isTTY,
  write: (text, done) => output.write(filter(text), done),
});

const BATCH = 64 * 1024;

/** Writes no faster than the reader reads, and stops quietly when it has gone, as `head` does. */
export async function print(output: Output, lines: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<boolean> =>
    new Promise((resolve, reject) => {
      output.write(text, (error) => {
        const isClosed = /^(?:EPIPE|ECONNRESET|EOF)$/.test(
          (error as NodeJS.ErrnoException)?.code ?? '',
        );
        if (error && !isClosed) reject(error);
        else resolve(!error);
      });
    });
  let batch = '';
  for (const line of lines) {
    batch += `${line.trimEnd()}\n`;
    if (batch.length < BATCH) continue;
    if (!(await write(batch))) return;
    batch = '';
  }
  if (batch) await write(batch);
}
