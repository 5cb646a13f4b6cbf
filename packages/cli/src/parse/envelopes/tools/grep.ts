import { textAt } from '../../json';
import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

const PATH = String.raw`(?:[A-Z]:)?[^\s:"{[|]{0,300}?`;
const LOG = String.raw`${PATH}\.(?:log|out|err|txt|jsonl?|ndjson)`;
const PACKED = String.raw`(?:\.(?:gz|zst|log))?`;
const DATE = String.raw`\d{4}-?\d\d-?\d\d`;
const DAY = String.raw`\d{4}-\d\d-\d\d\D`;
/** A time at the line's start is not its number. */
const NUMBER = String.raw`(?:(?!\d\d:\d\d:\d\d(?!:))\d+:)?`;
const MATCH = String.raw`(?:(?!-\d+-\d\d:\d\d:|-\d\d:\d\d:)[._-][\d._-]*)?${PACKED}(?=:)`;
const CONTEXT = String.raw`(?:[.-]${DATE}(?=[.-]))?(?:\.\d+)?${PACKED}(?=-)`;
/** `file:7:` before a match, and `file-8-` before a line of its context. */
const FILE = new RegExp(
  String.raw`^(?<file>${LOG}(?:${MATCH}|${CONTEXT}))(?::${NUMBER}|-(?:(?!${DAY})\d+-)?)`,
);
const OTHER_FILE = new RegExp(
  String.raw`^(?<file>[\w./-]{0,300}/[\w.-]{1,100}|[a-zA-Z./][\w ./()-]{0,300}\.log):${NUMBER}`,
);
const NUMBER_ALONE = new RegExp(String.raw`^(?!\d\d:\d\d:\d\d(?!:)|${DAY}|\d\d-\d\d )\d{1,10}[:-]`);
const PADDED_NUMBER = /^(?=[ \d]{6}\t) *\d+\t/;

/** grep, zgrep and ripgrep, and the numbers of `cat -n` and `nl`. */
export const grep: Envelope = {
  prefixes: [
    { pattern: FILE, needs: 'majority' },
    { pattern: OTHER_FILE, needs: 'header' },
    { pattern: NUMBER_ALONE, needs: 'time' },
    { pattern: PADDED_NUMBER, needs: 'header' },
  ],
  chatter: /^--$|^Binary file .* matches$|^\{"type":"(?:begin|end)","data":\{"path"/,
  shipper: {
    marks: ['data.submatches'],
    textOf: (match) => textAt(match, 'data.lines.text'),
    file: ['data.path.text'],
  },
};

const mark = (line: string): string => (/^\s|^Caused|^java/.test(line) ? '-' : ':');

export const samples: Samples = {
  '-r': { wrap: (line, service) => `logs/${service}.log:${line}`, names: true },
  '-rn -A': {
    wrap: (line, service) => `./${service}/app.log.2026-03-05${mark(line)}12${mark(line)}${line}`,
    names: true,
  },
  '-r -A': { wrap: (line, service) => `${service}.log${mark(line)}${line}`, names: true },
  '-n': { wrap: (line) => `120${mark(line)}${line}`, stays: 'outermost' },
  'cat -n': { wrap: (line) => `    12\t${line}`, stays: 'outermost' },
  'rg --json': {
    wrap: (line, service) =>
      json({
        type: 'match',
        data: { path: { text: `${service}.log` }, lines: { text: `${line}\n` }, submatches: [] },
      }),
    names: true,
  },
};
