import type { Logger, Samples } from '../logger';
import { DT, LOCAL, SP } from '../sample-values';

const DASHES = /---(?!-)/;
/** Cut to forty characters, a logger's name can look like anything. */
const LOGGER = /(?<=--- (?:\[[^\]]*\] +){1,3})[^\s[]\S*(?= +: )/;

export const springBoot: Logger = {
  headerParts: [DASHES, LOGGER],
  serviceInHeader: /--- \[(?<service>[\w.-]+)\] \[[^\]]*\] /,
  names: { service: ['spring.application.name', 'springAppName', 'APP_NAME'] },
};

export const samples: Samples = {
  text: {
    'version 2': [`${DT}.120  INFO 31 @/${SP} --- [io-1] a.Pay : paid`],
    "Tomcat's logger": [
      `${DT}.120  INFO [traceId=@] 31 --- [io-1] o.a.c.c.C.[.[.[/].[dispatcherServlet]    : paid`,
    ],
    "a logger's name that is cut": [
      `${DT}.120  INFO [traceId=@] 31 --- [io-1] .w.s.Resolver : paid`,
    ],
    'version 3': [
      `${LOCAL}.120+08:00  INFO 31 --- [pay] [io-1] [@-${SP}] a.Pay : paid`,
      { service: 'pay' },
    ],
  },
};
