import { idsIn, labelledIds, labelledPlace, placeAfter } from '../ids';
import { PLAIN_LEVEL_WORDS, toLevel } from '../level';
import { findStamp } from '../stamp';
import { addCallRecord, embeddedCallRecord } from './call-record';
import { guessId, shapedId } from './guess-id';
import { goesOnWithLevel, readHeader, type Header } from './header';
import { anyOf, fromLoggers } from './loggers';
import { amend, markIn } from './marks';
import type { Fields } from './types';

const ID_IN_HEADER = fromLoggers('idInHeader');
const ID_IN_MESSAGE = fromLoggers('idInMessage');
/** `[service:address:port]`, which some fleets put first. */
const SERVICE_AND_ADDRESS = /^\[(?<service>[\w.-]+):[\d.]+:\d+\]/;
const SERVICE_IN_HEADER = [...fromLoggers('serviceInHeader'), SERVICE_AND_ADDRESS];
const FIELDS_BELOW = new RegExp(anyOf(fromLoggers('fieldsBelow')), 'gim');
const LOOSE_LEVEL = new RegExp(String.raw`\b(${PLAIN_LEVEL_WORDS})\b|\blevel=(\w+)`);

/** Reads a record in a free-form pattern. What it knows of any one logger is in that logger's file. */
export function readTextFields(text: string): Fields {
  const { header, line, rest } = splitRecord(text);
  const stamp = header.stamp ?? findStamp(line.slice(0, 200));
  const mark = markIn(line.slice(0, 1000));
  const below = rest && (rest.match(FIELDS_BELOW)?.join('') ?? '');
  const ids = [...labelledIds(header.text), ...(mark ? [mark.id] : [])];
  if (!ids.length) {
    ids.push(
      ...idsIn(groupOf(ID_IN_HEADER, header.text, 'id') ?? shapedId(header.text, stamp)?.[0]),
    );
  }
  // An id in the message is the record's own only where the header has none.
  if (!ids.length) ids.push(...labelledIds(below || header.message));
  const likelyId = ids.length
    ? undefined
    : (idsIn(groupOf(ID_IN_MESSAGE, header.message, 'id'))[0] ?? guessId(header, stamp));
  const id = ids[0] ?? likelyId;
  const loose = header.level ? null : LOOSE_LEVEL.exec(line.slice(0, 200));
  const message = mark ? header.message.replace(mark.text, '').trimStart() : header.message;
  const body = below ? rest.replace(FIELDS_BELOW, '') : rest;
  const fields: Fields = {
    stamp,
    level: header.level ?? toLevel(loose?.[1] ?? loose?.[2]),
    service: groupOf(SERVICE_IN_HEADER, header.text, 'service'),
    ids,
    likelyId,
    place:
      mark?.place ??
      labelledPlace(header.text) ??
      (id && placeAfter(id, header.text)) ??
      labelledPlace(below || header.message),
    message: message ? message + body : body.slice(1),
  };
  amend(fields);
  addCallRecord(fields, embeddedCallRecord(text));
  return fields;
}

/** The header, the one or two lines that it is on, and the lines after those. */
export function splitRecord(text: string): { header: Header; line: string; rest: string } {
  const endOfLine = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  const line = text.slice(0, endOfLine(0));
  const header = readHeader(line);
  const next = header.level ? '' : text.slice(line.length + 1, endOfLine(line.length + 1));
  if (!next || !goesOnWithLevel(line, next)) return { header, line, rest: text.slice(line.length) };
  const second = readHeader(next.replace(/^([^\s:]+): /, '$1  '));
  const both = `${line}\n${next}`;
  return {
    header: {
      ...second,
      stamp: header.stamp,
      text: `${header.text} ${header.message} ${second.text}`,
    },
    line: both,
    rest: text.slice(both.length),
  };
}

function groupOf(patterns: RegExp[], text: string, name: string): string | undefined {
  for (const pattern of patterns) {
    const match = pattern.exec(text);
    if (match) return match.groups?.[name];
  }
  return undefined;
}
