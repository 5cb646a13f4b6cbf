import type { Logger, Samples } from '../logger';
import { DT, LOCAL, SP } from '../sample-values';

const DASHES = /---(?!-)/;

export const springBoot: Logger = {
  headerParts: [DASHES],
  serviceInHeader: /--- \[(?<service>[\w.-]+)\] \[[^\]]*\] /,
  names: { service: ['spring.application.name', 'springAppName', 'APP_NAME'] },
};

export const samples: Samples = {
  text: {
    'version 2': [`${DT}.120  INFO 31 @/${SP} --- [io-1] a.Pay : paid`],
    'version 3': [
      `${LOCAL}.120+08:00  INFO 31 --- [pay] [io-1] [@-${SP}] a.Pay : paid`,
      { service: 'pay' },
    ],
  },
};
