import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

export const vector: Envelope = {
  shipper: {
    marks: ['source_type'],
    time: ['timestamp'],
    container: ['container_name'],
    file: ['file'],
    stream: ['host', 'stream'],
    own: ['source_type', 'file', 'host', 'stream', 'container_*', 'image', 'label'],
  },
};

export const samples: Samples = {
  'a file': {
    wrap: (message, service, timestamp) =>
      json({
        file: `/logs/${service}.log`,
        host: 'node1',
        message,
        source_type: 'file',
        timestamp,
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
