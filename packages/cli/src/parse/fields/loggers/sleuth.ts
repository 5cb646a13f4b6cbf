import type { Logger, Samples } from '../logger';
import { DT, SP, UTC } from '../sample-values';

/** Sleuth, and Micrometer after it: `[service,id,span]`. */
export const sleuth: Logger = {
  idInHeader: /\[(?![\da-f-]{16})[\w.-]+,(?<id>[^,\s\]]*),(?:[\da-f]{16})?(?:,(?:true|false|))?\]/,
  serviceInHeader: /\[(?![\da-f-]{16})(?<service>[a-z][\w.-]*),[^,\s\]]*,[\da-f]*(?:,\w*)?\]/i,
  idSlot: /,,/,
  names: { message: ['rest'], likelyId: ['trace'], routine: ['trace', 'span'] },
};

export const samples: Samples = {
  text: {
    'version 2': [
      `${DT}.120  INFO [pay,@,${SP},true] 31 --- [io-1] a.Pay : paid`,
      { service: 'pay' },
    ],
    Micrometer: [
      `${DT}.120  INFO [pay,@,${SP}] 31 --- [   io-1] a.Pay   : paid`,
      { service: 'pay' },
    ],
  },
  structured: {
    JSON: [`{"@timestamp":"${UTC}.120Z","severity":"INFO","trace":"@","rest":"paid"}`],
  },
};
