import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

const inResult = (name: string): string[] => [name, `result.${name}`];

/** Splunk's CSV, and its JSON, which has each event as a `result`. */
export const splunk: Envelope = {
  shipper: {
    marks: inResult('_raw'),
    text: inResult('_raw'),
    time: inResult('_time'),
    file: inResult('source'),
    stream: inResult('host'),
    own: [
      '_*',
      'result',
      'preview',
      'source',
      'sourcetype',
      'host',
      'index',
      'linecount',
      'splunk_server',
    ],
  },
};

export const samples: Samples = {
  JSON: {
    wrap: (_raw, service, _time) =>
      json({ preview: false, result: { _raw, _time, source: `/logs/${service}.log` } }),
    names: true,
    dates: true,
    joins: true,
  },
};
