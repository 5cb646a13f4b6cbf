import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../../../..');

/** The commits of main that users may be running, oldest first. */
export const RELEASES: readonly string[] = ['787fbff', '45f8903'];

/** A folder that is the built `dubbo-trace` package of that commit. */
export const folderOf = (release: string): string =>
  join(ROOT, 'node_modules/.cache/releases', release);
