import type { Envelope, Samples } from '../envelope';
import { json, podOf } from '../parts';

/** Fluent Bit and Fluentd. */
export const fluent: Envelope = {
  shipper: {
    marks: ['log', 'log_processed', 'logtag', '_p'],
    confirm: (event) =>
      'log_processed' in event ||
      'logtag' in event ||
      '_p' in event ||
      (typeof event.log === 'string' &&
        ['stream', 'date', 'container_name', 'kubernetes', 'tag'].some((key) => key in event)),
    text: ['log'],
    decoded: ['log_processed'],
    time: ['date'],
    container: ['container_name'],
    stream: ['stream', 'source'],
    own: ['log', 'stream', 'source', 'logtag', '_p', 'tag', 'container_id', 'container_name'],
    isPartial: (event) => (event._p ?? event.logtag) === 'P',
  },
  split: /"(?:_p|logtag)": ?"P"/,
};

export const samples: Samples = {
  'Fluent Bit': {
    wrap: (log, service, time) =>
      json({
        date: Date.parse(time) / 1000,
        _p: 'F',
        log,
        kubernetes: { pod_name: podOf(service), container_name: 'app' },
      }),
    names: true,
    dates: true,
    joins: true,
  },
  "Docker's driver": {
    wrap: (log, service, time) =>
      json({
        '@timestamp': time,
        container_id: 'ab',
        container_name: `/${service}-1`,
        source: 'stdout',
        log,
      }),
    names: true,
    dates: true,
  },
};
