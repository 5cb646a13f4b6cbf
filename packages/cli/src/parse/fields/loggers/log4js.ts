import { isObject, textAt } from '../../json';
import type { Logger, Samples } from '../logger';
import { LOCAL, UTC } from '../sample-values';

export const log4js: Logger = {
  respell(event) {
    const { data } = event;
    if (!Array.isArray(data) || !isObject(event.level)) return undefined;
    return {
      ...Object.fromEntries(data.filter(isObject).flatMap((item) => Object.entries(item))),
      time: event.startTime,
      level: textAt(event, 'level.levelStr'),
      logger: event.categoryName,
      message: data.filter((item) => typeof item !== 'object').join(' '),
      context: event.context ?? {},
    };
  },
};

export const samples: Samples = {
  text: {
    'its default': [
      `[${LOCAL}.120] [INFO] pay - [traceId=@] paid`,
      { message: '[traceId=@] paid' },
    ],
    'a token': [`[${LOCAL}.120] [INFO] pay [@] - paid`],
  },
  structured: {
    JSON: [
      `{"startTime":"${UTC}.120Z","data":["paid"],"level":{"levelStr":"INFO"},"context":{"traceId":"@"}}`,
    ],
  },
};
