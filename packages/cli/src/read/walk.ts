import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, type Observer } from './source';

export interface Found {
  readonly path: string;
  readonly isPipe: boolean;
  /** It was given itself, and not found in a folder. */
  readonly isNamed: boolean;
}

// A page that `--html` wrote has the id too.
const NOT_LOGS = /^node_modules$|^\.git$|\.html$/;

/** What macOS adds to an archive beside each file. */
export const isPassedOver = (member: string): boolean => /\/__MACOSX\/|\/\._[^/]*$/.test(member);

/** Every file under `paths`, once. Rotation makes up names, so no extension is asked for. */
export function walk(paths: readonly string[], observer: Observer): Found[] {
  const found: Found[] = [];
  const seen = new Set<string>();
  const visit = (path: string, isNamed: boolean): void => {
    try {
      const stats = statSync(path, { bigint: true });
      const identity = stats.ino ? `${stats.dev}:${stats.ino}` : path;
      if (seen.has(identity)) return;
      seen.add(identity);
      if (stats.isDirectory()) {
        for (const name of readdirSync(path).sort()) {
          if (!NOT_LOGS.test(name)) visit(join(path, name), false);
          else observer.noted(join(path, name), 'skipped; name it to have it searched');
        }
      } else if (stats.isFile() || isNamed) {
        found.push({ path, isPipe: !stats.isFile(), isNamed });
      } else {
        observer.noted(path, 'skipped, as it is not a regular file');
      }
    } catch (error) {
      observer.failed(path, causeOf(error));
    }
  };
  for (const path of paths) visit(path, true);
  return found;
}
