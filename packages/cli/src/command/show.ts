import { writeFileSync } from 'node:fs';
import { MAX_STORY_LENGTH, MAX_STORY_RECORDS } from '../limits';
import { relationTo, toRecord, type LogRecord } from '../parse/record';
import { causeOf } from '../read/source';
import { Folder } from '../render/fold';
import { storyJson } from '../render/json';
import { storyPage } from '../render/page';
import { storyLines } from '../render/terminal';
import { count } from '../render/text';
import { tellStory, type Story } from '../story/story';
import type { Show } from './arguments';
import { EXIT, print, screenOf, type Host } from './host';
import type { Reporter } from './reporter';
import { openSearch, type Search } from './search';
import { Strays } from './strays';

/** Past this, the eye loses the row between a call and its bar. */
const WIDEST = 180;

export async function show(options: Show, host: Host): Promise<number> {
  const search = openSearch(options, host);
  const { reporter } = search;
  const { records, strays, notes } = await collect(options, search);
  const story = tellStory(options.id, records, options.zone, notes, strays);
  const isFound = records.length > 0;

  if (!isFound) search.foundNothing(`no record of ${options.id}`);
  if (options.json || !isFound) story.notes.forEach((note) => reporter.say(note));
  if (options.json) await print(host.stdout, [storyJson(story)]);
  if (isFound && options.html !== undefined) {
    if (options.html === '-') await print(host.stdout, [storyPage(story)]);
    else writePage(story, options.html, reporter);
  } else if (isFound && !options.json) {
    const { paint, columns } = screenOf(host);
    const { full } = options;
    const folder = columns && !full ? new Folder() : undefined;
    const width = Math.min(WIDEST, columns ?? 100);
    await print(host.stdout, storyLines({ story, paint, width, full, folder }));
  }
  return reporter.hasFailed ? EXIT.error : isFound ? EXIT.found : EXIT.nothing;
}

async function collect(
  { id, limit = MAX_STORY_RECORDS }: Show,
  search: Search,
): Promise<{ records: LogRecord[]; strays: LogRecord[]; notes: string[] }> {
  const records: LogRecord[] = [];
  const mostText = MAX_STORY_LENGTH * Math.max(1, limit / MAX_STORY_RECORDS);
  const strays = new Strays(id);
  let [length, leftOut, mentions, parts] = [0, 0, 0, 0];
  await search.read({ kind: 'ids', ids: [id], watch: strays.watch }, (entry, origin) => {
    // JSON may have escaped a part of the id.
    if (!entry.text.includes(id) && entry.id !== id && /^[\w.-]+$/.test(id) && !strays.isWatching)
      return;
    const record = toRecord(entry, origin);
    const relation = relationTo(id, record);
    strays.see(record, relation === 'own');
    if (relation === 'mention') mentions++;
    if (!relation && entry.text.includes(id)) parts++;
    if (relation !== 'own') return;
    length += record.text.length;
    if (records.length < limit && length <= mostText) records.push(record);
    else leftOut++;
  });

  const notes: string[] = [];
  if (leftOut) {
    const reached =
      records.length < limit ? `${Math.round(mostText / 2 ** 20)} MiB` : count(limit, 'record');
    notes.push(
      `The story was cut at its limit of ${reached}: ${leftOut} more left out. --limit raises it.`,
    );
  }
  if (mentions) {
    notes.push(
      `Left out: ${count(mentions, 'record')} of other requests with this text; find lists those.`,
    );
  }
  if (parts && records.length === 0) {
    notes.push(`It is a part of a longer word in ${count(parts, 'record')}; find lists their ids.`);
  }
  return { records, strays: strays.found, notes };
}

function writePage(story: Story, path: string, reporter: Reporter): void {
  try {
    writeFileSync(path, storyPage(story));
    story.notes.forEach((note) => reporter.say(note));
    reporter.say(`wrote ${count(story.records.length, 'record')} to ${path}`);
  } catch (error) {
    reporter.failed(path, `cannot be written: ${causeOf(error)}`);
  }
}
