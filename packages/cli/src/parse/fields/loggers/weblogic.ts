import { toLevel } from '../../level';
import { findStamp } from '../../stamp';
import type { Logger, Samples } from '../logger';

const HEADER =
  /^(?:####)?<(?<time>[^<>]{15,45})> <(?<level>\p{L}+)> (?:<(?:[^<>]|<[^<>]*>){0,200}> ){1,12}</u;

export const weblogic: Logger = {
  start: /####</,
  read(text) {
    const match = HEADER.exec(text);
    const level = toLevel(match?.groups?.level);
    if (!match || !level) return undefined;
    const message = text.slice(match[0].length).replace(/> ?$/m, '');
    return { stamp: findStamp(match.groups?.time ?? ''), level, ids: [], message };
  },
};

export const samples: Samples = {
  text: {
    "a server's log": [
      '####<Mar 5, 2026 2:00:00,120 AM UTC> <Error> <HTTP> <h> <<WLS Kernel>> <> <BEA-101020> <traceId=@ paid>',
      { level: 'ERROR', message: 'traceId=@ paid' },
    ],
  },
};
