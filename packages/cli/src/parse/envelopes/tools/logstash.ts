import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

/** Logstash keeps the line as it came, beside what its filters made of it. */
export const logstash: Envelope = {
  shipper: {
    marks: ['event.original', 'path'],
    confirm: (event) =>
      '@version' in event &&
      ('event' in event ||
        'event.original' in event ||
        ('host' in event && !('logger_name' in event))),
    text: ['event.original'],
    file: ['path'],
    own: ['event', 'path', 'host', 'port', 'tags', 'type', '@version'],
  },
};

export const samples: Samples = {
  'a file': {
    wrap: (message, service, time) =>
      json({
        '@timestamp': time,
        '@version': '1',
        host: 'node1',
        path: `/logs/${service}.log`,
        message,
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
