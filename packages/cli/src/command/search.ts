import { clusterAt, isClusterUrl } from '../cluster/client';
import { clusterSource } from '../cluster/cluster-source';
import { fileSource, stdinSource } from '../read/files';
import type { Emit, Source, Wanted } from '../read/source';
import { walk } from '../read/walk';
import type { Common } from './arguments';
import type { Host } from './host';
import { Reporter } from './reporter';

/** Everything that a command line names to be searched. */
export interface Search {
  readonly reporter: Reporter;
  readonly canReadTwice: boolean;
  read(wanted: Wanted, emit: Emit): Promise<void>;
  /** Says what was searched in vain. */
  foundNothing(what: string): void;
}

export function openSearch({ paths: given, encoding, thorough, key }: Common, host: Host): Search {
  const reporter = new Reporter(host.stderr);
  const paths = given.length ? given : [host.hasInput() ? '-' : '.'];
  const urls = [...new Set(paths.filter(isClusterUrl))];
  const clusters = urls.map((url) => clusterSource(clusterAt(url, host.env), thorough, key));
  const files = paths.filter((path) => path !== '-' && !isClusterUrl(path));
  const sources: Source[] = [
    fileSource(walk(files, reporter), encoding),
    ...(paths.includes('-') ? [stdinSource(encoding)] : []),
    ...clusters,
  ];
  return {
    reporter,
    canReadTwice: sources.every((source) => source.canReadTwice),
    async read(wanted, emit) {
      for (const source of sources) await source.read(wanted, emit, reporter);
      reporter.endProgress();
    },
    foundNothing(what) {
      const under = files.length ? ` under ${files.slice(0, 8).join(', ')}` : '';
      const coverage = reporter.coverage();
      reporter.say(`found ${what}. Searched ${coverage ?? `nothing that could be read${under}`}`);
    },
  };
}
