import type { Logger, Samples } from '../logger';
import { DT } from '../sample-values';

/** `[user/address/id/9ms GET /path]` */
const REQUEST = /\[[^\s/[]*\/[^\s/]*\/(?<id>\S+)\/[\d.]+ms /;

/** egg-logger, and Midway's logger, which grew out of it. */
export const egg: Logger = {
  idInHeader: REQUEST,
  idSlot: /\dms /,
  joined: { before: /\[[^\s/]*\/[^\s/]*\//, after: /\/[\d.]+ms / },
  respell(json) {
    if (typeof json.paddingMessage !== 'string') return undefined;
    const { paddingMessage, ...rest } = json;
    return { traceId: REQUEST.exec(paddingMessage)?.groups?.id, ...rest };
  },
};

export const samples: Samples = {
  text: {
    'a request': [`${DT},120 INFO 31 [-/127.0.0.1/@/9ms GET /pay] paid`],
    Midway: [`${DT}.120 INFO 31 [@] paid`],
  },
  structured: {
    outputJSON: [
      `{"date":"${DT},120","level":"INFO","paddingMessage":"[-/::1/@/9ms GET /]","message":"paid"}`,
    ],
  },
};
