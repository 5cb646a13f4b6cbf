import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withTrace } from '@dubbo-trace/core';
import { closeAfterTest } from '../close-after-test';
import { openJournal, type Journal } from '../journal';
import { taskEndings } from '../task-endings';

/** What the other side saw of each attempt at a task. A postponed one has not failed. */
export type Seen = readonly ('ok' | 'failed')[];

export interface OutcomeHost {
  /** Runs the handler of that name in `taskEndings`. */
  run(ending: string): Promise<Seen>;
  /** The endings that only this host has, each with what is to be seen of it. */
  readonly endings?: Readonly<Record<string, readonly [Seen, () => Promise<Seen>]>>;
  /** Resolves once no worker can write any more. */
  stop(): PromiseLike<unknown>;
}

export async function seenOf(submit: () => unknown): Promise<Seen> {
  try {
    await submit();
    return ['ok'];
  } catch {
    return ['failed'];
  }
}

function startJournal(): Journal {
  const folder = mkdtempSync(join(tmpdir(), 'dubbo-trace-journal-'));
  closeAfterTest({ close: () => rmSync(folder, { recursive: true }) });
  const path = join(folder, 'journal');
  writeFileSync(path, '');
  return openJournal(path);
}

const idOf = (ending: string): string => ending.replace(/\W+/g, '-');

/** However a task ends, each attempt has one record, after its work, which says what was seen. */
export function testTaskOutcomes(
  name: string,
  start: (journal: Journal) => OutcomeHost | Promise<OutcomeHost>,
): void {
  test(`each task has one true record: ${name}`, async () => {
    const journal = startJournal();
    const host = await start(journal);
    const common = Object.keys(taskEndings(journal));
    const seen: Record<string, Seen> = {};
    for (const ending of common) {
      seen[ending] = await withTrace({ traceId: idOf(ending) }, () => host.run(ending));
    }
    expect(seen).toMatchObject({ resolves: ['ok'], rejects: ['failed'] });
    for (const [ending, [expected, run]] of Object.entries(host.endings ?? {})) {
      seen[ending] = await withTrace({ traceId: idOf(ending) }, run);
      expect([ending, seen[ending]]).toEqual([ending, expected]);
    }
    await host.stop();

    const entries = journal.read();
    const storyOf = (ending: string): string[] =>
      entries
        .filter(({ traceId }) => traceId === idOf(ending))
        .map(({ worked, error }) => (worked ? 'work' : error ? 'failed' : 'ok'));
    const recorded = Object.keys(seen).map((ending) => [
      ending,
      storyOf(ending).filter((step) => step !== 'work'),
    ]);
    expect(Object.fromEntries(recorded)).toEqual(seen);
    expect(common.filter((ending) => storyOf(ending)[0] !== 'work')).toEqual([]);
    const records = entries.filter(({ worked }) => !worked);
    expect(records).toMatchObject(
      Object.values(seen)
        .flat()
        .map(() => ({ kind: 'task' })),
    );
  });
}
