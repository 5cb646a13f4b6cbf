import type { Logger, Samples } from '../logger';
import { WHOLE_SECOND } from '../sample-values';

const CLASS_AND_METHOD = /(?:[a-z]\w*\.)+[A-Z][\w$]* [\w$<>]+$/;

/** The JDK's own logger, which Tomcat uses. It writes levels and months in the machine's language. */
export const javaUtilLogging: Logger = { headerParts: [CLASS_AND_METHOD] };

export const samples: Samples = {
  text: {
    Tomcat: ['05-Mar-2026 10:00:00.120 INFO [io-1] [@] paid'],
    'Tomcat in Chinese': ['05-Mar-2026 10:00:00.120 严重 [io-1] [@] paid', { level: 'ERROR' }],
    'its default': ['Mar 05, 2026 10:00:00 AM a.Pay pay\nINFO: [traceId=@] paid', WHOLE_SECOND],
    'its default in Chinese': [
      '三月 05, 2026 10:00:00 上午 a.Pay pay\n信息: [traceId=@] paid',
      WHOLE_SECOND,
    ],
  },
};
