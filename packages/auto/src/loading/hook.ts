// eslint-disable-next-line @typescript-eslint/no-explicit-any -- of libraries that we do not import
export type Loose = any;

/** A library's file that has just run. */
export interface LoadedFile {
  exports: Loose;
}

/** Runs a step of tracing. If that throws, the user is warned and the app goes on. */
export type Attempt = <T>(step: () => T) => T | undefined;

/** Where a library makes its instances, and what to do there. */
export interface Hook {
  /** The name that the user knows, and skips it by. */
  readonly library: string;
  /** The package that has the file, if that is another. */
  readonly package?: string;
  /** The file, wherever each version keeps it. Without any, the library is only told of. */
  readonly files?: readonly string[];
  /** The first version that works, where the files of an older one look the same. */
  readonly since?: string;
  /** For a library that runs as an ES module: the exported functions that `patch` may replace. */
  readonly esmFunctions?: readonly string[];
  /** The line that does the same, to follow "Write". */
  readonly byHand: string;
  /** What `debug` says in place of "traced". */
  readonly remark?: string;
  /** Throws for what it does not recognise. It must not replace the exports of an entry file. */
  patch?(file: LoadedFile, attempt: Attempt): void;
}
