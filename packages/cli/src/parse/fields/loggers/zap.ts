import type { Logger, Samples } from '../logger';
import { DT, SECONDS, WHOLE_SECOND } from '../sample-values';

const CALLER = /[\w/-]+\.go:\d+/;

export const zap: Logger = {
  headerParts: [CALLER],
  names: { time: ['ts'], stack: ['stacktrace'] },
};

export const samples: Samples = {
  text: {
    console: [
      `${DT}\t\x1b[34mINFO\x1b[0m\tpay/pay.go:31\tpaid\t{"trace_id": "@"}`,
      { ...WHOLE_SECOND, message: /^paid/ },
    ],
  },
  structured: { JSON: [`{"level":"info","ts":${SECONDS}.12,"msg":"paid","trace_id":"@"}`] },
};
