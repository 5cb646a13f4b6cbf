import { textAt } from '../../json';
import type { Envelope, Samples } from '../envelope';
import { ISO, json, NO_LEVEL_OR_ID, ZONE } from '../parts';

const TIME = [
  String.raw`(?:[A-Za-zä-û]{3,4}\.?| ?\d\d?月) [ \d]\d \d\d:\d\d:\d\d(?:\.\d+)?`,
  String.raw`${ISO}(?:\.\d+)?${ZONE}`,
  // short-full and with-unit, short-unix, short-monotonic and short-delta
  String.raw`[A-Z][a-z]{2} \d{4}-\d\d-\d\d \d\d:\d\d:\d\d \S{1,6}`,
  String.raw`\d{10}\.\d{6}`,
  String.raw`\[ *\d+\.\d{6}(?: [ <\d.>*]+)?\]`,
].join('|');
const HOST = String.raw` ${NO_LEVEL_OR_ID}[\w.-]+`;
const UNIT = String.raw`${NO_LEVEL_OR_ID}(?<container>[\w.@/-]+?)(?:\.service)?`;
const PID = String.raw`\[(?<stream>\d+)\]`;
const SHORT = new RegExp(String.raw`^(?<time>${TIME})${HOST} ${UNIT}${PID}:(?: |$)`);
/** With `--no-hostname`, or from a writer with no process id. */
const SHORTER = new RegExp(String.raw`^(?<time>${TIME})(?:${HOST})? ${UNIT}(?:${PID})?:(?: |$)`);
/** json-seq and json-sse */
// eslint-disable-next-line no-control-regex
const FRAME = /^(?:\x1e|data: )(?=\{.*"__CURSOR")/;
const BLOB = '[0B blob data]';

/** journalctl, and syslog's files, which look like its short output. */
export const journald: Envelope = {
  prefixes: [{ pattern: SHORT }, { pattern: FRAME }, { pattern: SHORTER, needs: 'time' }],
  chatter: /^-- (?:Logs begin|Journal begins|Boot |Reboot|No entries|cursor: )/,
  shipper: {
    marks: ['__REALTIME_TIMESTAMP'],
    time: ['__REALTIME_TIMESTAMP'],
    stream: ['_PID'],
    own: ['_*', 'MESSAGE', 'PRIORITY', 'SYSLOG_*', 'CONTAINER_*', 'IMAGE_NAME', 'CODE_*'],
    // A message with colour codes, or not in UTF-8, is a list of bytes. A long one is null.
    textOf: ({ MESSAGE: text }, decode) =>
      Array.isArray(text)
        ? decode(Buffer.from(text.filter(Number.isInteger)))
        : typeof text === 'string'
          ? text
          : BLOB,
    label(entry) {
      const program = textAt(entry, 'CONTAINER_NAME', 'SYSLOG_IDENTIFIER');
      const unit = textAt(entry, '_SYSTEMD_UNIT')?.replace(/(?:@.*)?\.service$/, '');
      return {
        container: unit && /^(?:java|node|sh|bash|npm)$/.test(program ?? 'sh') ? unit : program,
      };
    },
    isPartial: (entry) => entry.CONTAINER_PARTIAL_MESSAGE === 'true',
  },
  split: /CONTAINER_PARTIAL_MESSAGE/,
  opaque: ['"MESSAGE":[', '"MESSAGE":null', '"MESSAGE": [', '"MESSAGE": null', ' blob data]'],
  withheld: {
    text: /^\[[\d.]+[BKM] blob data\]$/,
    remark: 'journalctl left out entries that are long or not UTF-8; run it with --all',
  },
};

const entry = (MESSAGE: unknown, service: string, time: string): string =>
  json({
    __CURSOR: 's=a',
    __REALTIME_TIMESTAMP: `${Date.parse(time)}000`,
    _PID: '7',
    SYSLOG_IDENTIFIER: service,
    MESSAGE,
  });
const after = (start: (time: string) => string, dates = false): Samples[string] => ({
  wrap: (line, service, time) => `${start(time)} ${service}[7]: ${line}`,
  names: true,
  dates,
});

export const samples: Samples = {
  short: after(() => 'Mar 05 10:00:00 node1'),
  'short in Chinese': after(() => '3月 05 10:00:00 node1'),
  'short-iso-precise': after((time) => `${time.replace('Z', '000+0000')} node1`, true),
  'short-full': after(() => 'Thu 2026-03-05 10:00:00 CST node1'),
  'short-unix': after((time) => `${(Date.parse(time) / 1000).toFixed(6)} node1`, true),
  'short-monotonic': after(() => '[  812.000120] node1'),
  '--no-hostname': { ...after(() => 'Mar 05 10:00:00'), stays: 'innermost' },
  json: { wrap: entry, names: true, dates: true, joins: true },
  'json-seq': { wrap: (...line) => `\x1e${entry(...line)}`, names: true, dates: true },
  'json, as bytes': {
    wrap: (line, ...rest) => entry([...Buffer.from(line)], ...rest),
    names: true,
    dates: true,
  },
};
