import type { Entry } from '../parse/line';
import type { Origin } from '../parse/record';
import type { Watch } from './watch';

/** What a command is after. A source may give more than this, never less. */
export type Wanted =
  | {
      readonly kind: 'ids';
      readonly ids: readonly string[];
      readonly since?: number;
      readonly until?: number;
      /** A wish, which only files and pipes can grant. */
      readonly watch?: Watch;
    }
  | {
      readonly kind: 'text';
      readonly text: string;
      readonly since?: number;
      readonly until?: number;
    }
  | { readonly kind: 'errors' | 'all'; readonly since?: number; readonly until?: number };

/** Hears how the reading goes. */
export interface Observer {
  /** Something that should have been searched was not. The exit code becomes 2. */
  failed(name: string, cause: string): void;
  /** Something was passed over or guessed, as it should be. */
  noted(name: string, remark: string): void;
  opened(name: string): void;
  advanced(bytes: number): void;
}

export type Emit = (entry: Entry, origin: Origin) => void;

export interface Source {
  /** False for a pipe. */
  readonly canReadTwice: boolean;
  read(wanted: Wanted, emit: Emit, observer: Observer): Promise<void>;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'the disk is full',
};

export function causeOf(error: unknown): string {
  const { code = '', message = String(error) } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
