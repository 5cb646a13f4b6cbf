import type { Logger, Samples } from '../logger';
import { DT, SP } from '../sample-values';

export const skywalking: Logger = {
  anywhereInHeader: /\[TID:/,
  idLabel: /tid/,
  idSlot: /TID:/,
  noId: /N\/A|Ignored_Trace|TID:?/,
  idInHeader: /SW_CTX: ?\[[^,]*,[^,]*,(?<id>[^,]*),/,
  serviceInHeader: /SW_CTX: ?\[(?<service>[\w.-]+),/,
  idShape: /[\da-f]{32}\.\d+\.\d+/,
  idPrefix: /TID: ?/,
  names: { id: ['tid', 'TID'] },
};

export const samples: Samples = {
  text: {
    'its label': [`${DT}.120 [io-1] [TID:@] INFO a.Pay - paid`],
    'its label first': [`[TID:@] ${DT}.120 INFO a.Pay - paid`],
    'its context': [`${DT}.120 [SW_CTX:[pay,h,@,${SP}${SP},0]] INFO paid`, { service: 'pay' }],
  },
};
