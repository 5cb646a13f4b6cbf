import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { isClusterUrl } from '../cluster/client';
import type { Zone } from '../story/zone';
import { readEncoding, readLimit, readSlowerThan, readWhen, readZone } from './option-values';
import type { Period } from './period';

export interface Common {
  readonly paths: string[];
  readonly json: boolean;
  readonly limit?: number;
  readonly zone: Zone;
  readonly encoding?: string;
  readonly thorough: boolean;
  /** The fleet's own name for the id. */
  readonly key?: string;
}

export interface Show extends Common {
  readonly command: 'show';
  readonly id: string;
  readonly html?: string;
  readonly full: boolean;
}

export interface Check extends Common, Period {
  readonly command: 'check';
}

export interface Find extends Common, Period {
  readonly command: 'find';
  readonly text?: string;
  readonly errors: boolean;
  readonly slowerThan?: number;
  readonly services: string[];
  readonly group: boolean;
}

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string' } as const;
const SURVEY = { since: VALUE, until: VALUE, key: VALUE };
const OWN = {
  show: { html: VALUE, full: FLAG, limit: VALUE },
  find: {
    ...SURVEY,
    ...{ errors: FLAG, 'slower-than': VALUE, text: VALUE, group: FLAG, limit: VALUE },
    service: { ...VALUE, multiple: true } as const,
  },
  check: SURVEY,
};
const OPTIONS = {
  ...OWN.show,
  ...OWN.find,
  ...{ json: FLAG, tz: VALUE, encoding: VALUE, thorough: FLAG },
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
};

const ifGiven = <T>(text: string | undefined, read: (text: string) => T): T | undefined =>
  text === undefined ? undefined : read(text);

export function readArguments(
  argv: string[],
): Show | Find | Check | { command: 'help' | 'version' } {
  // parseArgs would take the offset in `--tz -05:00` for an option.
  const args = argv
    .join('\0')
    .replace(/(?<=^|\0)--tz\0(?=-\d)/, '--tz=')
    .split('\0');
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...words] = positionals;
  if (values.help || command === 'help') return { command: 'help' };
  if (values.version) return { command: 'version' };
  if (command !== 'show' && command !== 'find' && command !== 'check') {
    throw new Error(`the command is show, find or check, not "${command ?? ''}"`);
  }
  for (const [other, own] of Object.entries(OWN)) {
    const stray = Object.keys(own).find((name) => name in values && !(name in OWN[command]));
    if (stray) throw new Error(`--${stray} is an option of ${other}, not of ${command}`);
  }

  const zone = readZone(values.tz);
  const common = {
    zone,
    json: !!values.json,
    thorough: !!values.thorough,
    limit: ifGiven(values.limit, readLimit),
    encoding: ifGiven(values.encoding, readEncoding),
  };
  if (command === 'show') {
    const [id, ...paths] = words;
    if (values.json && values.html === '-') throw new Error('--json and --html - both need stdout');
    return { ...common, command, paths, id: readId(id), html: values.html, full: !!values.full };
  }
  const since = ifGiven(values.since, (text) => readWhen('since', text, zone));
  const until = ifGiven(values.until, (text) => readWhen('until', text, zone));
  if ((since ?? -Infinity) > (until ?? Infinity)) {
    throw new Error(`--since ${values.since} is later than --until ${values.until}`);
  }
  const survey = { ...common, since, until, key: values.key || undefined };
  if (command === 'check') return { ...survey, command, paths: words };

  const hasText =
    values.text === undefined && words[0] !== undefined && !isPath(words[0], words.length);
  const text = (hasText ? words[0] : values.text) || undefined;
  const slowerThan = ifGiven(values['slower-than'], readSlowerThan);
  const group = !!values.group;
  return {
    ...survey,
    command,
    text,
    paths: words.slice(hasText ? 1 : 0),
    // Only what went wrong has a cause.
    errors: !!values.errors || (group && !text && slowerThan === undefined),
    slowerThan,
    services: values.service ?? [],
    group,
  };
}

/** A URL that paths follow is text to look for. */
const isPath = (word: string, words: number): boolean =>
  word === '-' || existsSync(word) || (isClusterUrl(word) && words === 1);

function readId(text: string | undefined): string {
  const id = text?.trim();
  if (id && isClusterUrl(id)) {
    throw new Error('show needs a trace id before the URL; `dubbo-trace find <text>` lists ids');
  }
  if (!id) throw new Error('show needs a trace id; `dubbo-trace find <text>` lists ids');
  if (!/^[\w.:=+/@-]{1,128}$/.test(id)) {
    throw new Error(`"${id}" is not a trace id; \`dubbo-trace find <text>\` searches for text`);
  }
  return id;
}
