import { closeSync, fstatSync, openSync } from 'node:fs';
import type { Entry } from '../parse/line';
import type { Origin } from '../parse/record';
import { Charset } from './bytes/charset';
import { plainBytes } from './bytes/plain-bytes';
import { fileReader, peek, pipeReader, type Reader } from './bytes/reader';
import { windowsOf } from './bytes/windows';
import { zipMembers } from './bytes/zip';
import { originOf } from './file-names';
import { Lines } from './lines';
import { probeFor, type Probe } from './probe';
import { scannerFor, type Scanner } from './scan';
import { causeOf, type Emit, type Observer, type Source, type Wanted } from './source';
import type { Found } from './walk';
import type { Watch } from './watch';

interface Search {
  readonly probe: Probe | undefined;
  readonly watch: Watch | undefined;
  readonly encoding: string | undefined;
  readonly emit: Emit;
  readonly observer: Observer;
}

const aimAt = (wanted: Wanted, encoding?: string): Omit<Search, 'emit' | 'observer'> => ({
  probe: probeFor(wanted, encoding),
  watch: wanted.kind === 'ids' ? wanted.watch : undefined,
  encoding,
});

export function fileSource(files: readonly Found[], encoding?: string): Source {
  return {
    canReadTwice: !files.some(({ isPipe }) => isPipe),
    async read(wanted, emit, observer) {
      const search = { ...aimAt(wanted, encoding), emit, observer };
      for (const file of files) {
        await searchFile(file, search).catch((error) => observer.failed(file.path, causeOf(error)));
      }
    },
  };
}

export function stdinSource(encoding?: string): Source {
  const origin = { name: '(standard input)', service: 'stdin', modified: Date.now() };
  return {
    canReadTwice: false,
    read(wanted, emit, observer) {
      const search = { ...aimAt(wanted, encoding), emit, observer };
      return searchBytes(() => pipeReader(0), origin, search);
    },
  };
}

async function searchFile({ path, isPipe }: Found, search: Search): Promise<void> {
  const fd = openSync(path, 'r');
  try {
    const { size, mtimeMs } = fstatSync(fd);
    const origin = originOf(path, mtimeMs);
    if (isPipe) return await searchBytes(() => pipeReader(fd), origin, search);
    const [magic, reader] = await peek(fileReader(fd), 4);
    if (magic.toString('latin1') !== 'PK\x03\x04') {
      return await searchBytes(() => reader, origin, search);
    }
    if (/\.[jw]ar$/.test(path)) return search.observer.noted(path, 'skipped, as it is not text');
    for (const { name, open } of zipMembers(fd, size)) {
      await searchBytes(open, originOf(`${path}/${name}`, mtimeMs), search);
    }
  } finally {
    closeSync(fd);
  }
}

async function searchBytes(open: () => Reader, origin: Origin, search: Search): Promise<void> {
  const { probe, watch, encoding, observer } = search;
  try {
    const reader = await plainBytes(open());
    if (!reader) return observer.noted(origin.name, 'skipped, as it is not text');
    observer.opened(origin.name);
    const counted: Reader = async (into) => {
      const count = await reader(into);
      observer.advanced(count);
      return count;
    };
    const charset = new Charset(encoding, (guess) =>
      observer.noted(origin.name, `not UTF-8, so read as ${guess}; --encoding names another`),
    );
    const windows = windowsOf(counted, probe?.needles ?? []);
    const emit = (entry: Entry): void => search.emit(entry, origin);
    let scanner: Scanner | undefined;
    try {
      for await (const window of windows) {
        const lines = new Lines(window.bytes, charset, (remark) =>
          observer.noted(origin.name, remark),
        );
        scanner ??= scannerFor(lines.shape, emit, probe, watch);
        scanner.scan(window, lines);
      }
    } finally {
      scanner?.end();
    }
  } catch (error) {
    observer.failed(origin.name, causeOf(error));
  }
}
